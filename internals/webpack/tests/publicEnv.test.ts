import { findEnvMistakes } from '../envCheck';
import env from '../publicEnv';

it.each(['API_BASE_URL', 'API_COOKIES'])('a bundle reads %s from the page', (name) => {
  const textContent = '{ "publicEnv": { "API_BASE_URL": "set", "API_COOKIES": "set" } }';
  globalThis.document = { getElementById: () => ({ textContent }) };

  expect(findEnvMistakes('a.ts', `process.env.${name}`)).toEqual([]);
  expect(env[name]).toBe('set');
});
