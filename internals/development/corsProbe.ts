import express, { Router } from 'express';
import { z } from 'zod';
import { corsAdvice, needsPreflight, type Refused } from './corsAdvice';

const TIMEOUT_MS = 3000;

/** From app/api/diagnosis.ts. */
const reportSchema = z.object({
  url: z.url().transform((url) => new URL(url).href),
  method: z.string().toUpperCase(),
  credentials: z.string().optional(),
  headers: z.array(z.string()),
  type: z.string().nullish(),
});

/** The headers that a browser sends without asking. */
const isSafelisted = (name: string, type: string) =>
  /^(accept|accept-language|content-language)$/.test(name) ||
  (name === 'content-type' &&
    /^(text\/plain|multipart\/form-data|application\/x-www-form)/.test(type));

/** Asks as the browser did, but with no credentials, and never with a write. */
async function ask(url: string, request: Refused) {
  const { origin, method, headers } = request;
  const isRead = method === 'GET' && !needsPreflight(request);
  const preflight = {
    'access-control-request-method': method,
    ...(headers.length > 0 && { 'access-control-request-headers': headers.join() }),
  };
  const answer = await fetch(url, {
    method: isRead ? 'GET' : 'OPTIONS',
    headers: { origin, ...(!isRead && preflight) },
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  await answer.body?.cancel();
  return answer;
}

async function diagnose(url: string, request: Refused) {
  try {
    const advice = corsAdvice(request, await ask(url, request));
    return advice
      ? `CORS refused this ${request.method}: ${advice}`
      : "The API is running, but this answer broke off or lacked the CORS headers, as an error page may. See the API's log and the browser's console.";
  } catch (error) {
    const { cause, name } = error as Error & { cause?: { code?: string } };
    return `Nothing answers at ${new URL(url).origin} (${cause?.code ?? name}). Start the back end, or correct API_BASE_URL.`;
  }
}

/** Tells the page why a request to API_BASE_URL got no answer. It asks no other address. */
export function corsProbe(apiBaseUrl: string | undefined) {
  return Router().post('/__cors', express.json(), async (request, response) => {
    const report = reportSchema.safeParse(request.body).data;
    const origin = request.get('origin');
    if (!apiBaseUrl || !origin || !report?.url.startsWith(`${apiBaseUrl}/`)) {
      return void response.sendStatus(400);
    }
    const { url, method, credentials } = report;
    const headers = report.headers.filter((name) => !isSafelisted(name, report.type ?? ''));
    const hasCookies = credentials === 'include';
    response.type('text').send(await diagnose(url, { origin, method, headers, hasCookies }));
  });
}
