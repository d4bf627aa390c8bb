import express, { Router } from 'express';
import { z } from 'zod';
import { loadConfig } from '../config';
import { contentPolicy } from '../entries/development';
import type { Settings, Sources } from '../entries/server';
import { allow, describeAdvice } from './policyAdvice';

const reportSchema = z.object({
  'csp-report': z.object({
    'effective-directive': z.string(),
    'blocked-uri': z.string(),
    // What a browser's extension does is none of the app's business.
    'source-file': z
      .string()
      .refine((file) => !/^\w+(-web)?-extension/.test(file))
      .optional(),
  }),
});

/** Shows the advice in the browser's console too. */
const listenerFor = (url: string) => `addEventListener('securitypolicyviolation', async (event) => {
  const report = { 'effective-directive': event.effectiveDirective, 'blocked-uri': event.blockedURI, 'source-file': event.sourceFile };
  const body = JSON.stringify({ 'csp-report': report });
  const headers = { 'content-type': 'application/csp-report' };
  const advice = await (await fetch('${url}', { method: 'POST', headers, body })).text();
  if (advice) console.error(advice);
});`;

/** Production's policy, which also says how to allow what it blocks. */
export function developmentPolicy(settings: Settings) {
  const reportUrl = `${settings.basePath}__policy`;
  const configured = loadConfig().contentSecurityPolicy;
  let wanted: Sources = configured ?? {};
  const printed = new Set<string>();

  const router = Router()
    .get(
      '/__policy.js',
      (_request, response) => void response.type('js').send(listenerFor(reportUrl)),
    )
    .post('/__policy', express.json({ type: 'application/csp-report' }), (request, response) => {
      const report = reportSchema.safeParse(request.body).data?.['csp-report'];
      const violation = {
        directive: report?.['effective-directive'] ?? '',
        blocked: report?.['blocked-uri'] ?? '',
      };
      // One line holds all that has been blocked so far, and what the file has.
      const before = wanted;
      wanted = allow(before, violation);
      const advice = wanted === before ? '' : describeAdvice(violation, wanted);

      if (advice && !printed.has(advice)) console.warn(advice);
      printed.add(advice);
      response.type('text').send(advice);
    });

  return {
    router,
    script: `${reportUrl}.js`,
    // Reports also come from workers and from the HTML files in app/public/.
    policyFor: (html: string) =>
      `${contentPolicy([html], settings, configured)};report-uri ${reportUrl}`,
  };
}
