import type { Express } from 'express';

/** Runs ahead of the API and the site: the place for a redirect, or for a route outside /api. */
export default function addOwnRoutes(_app: Express, _isDevelopment: boolean) {}
