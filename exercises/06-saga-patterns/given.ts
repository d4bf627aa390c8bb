import http from 'api/http';
import { apiUrl } from 'utils/settings';

export const TYPED = 'suggest/TYPED';
export const CLOSED = 'suggest/CLOSED';

export const typed = (text: string) => ({ type: TYPED, text }) as const;
export const closed = () => ({ type: CLOSED }) as const;
export const suggested = (words: string[]) => ({ type: 'suggest/SUGGESTED', words }) as const;

export async function getSuggestions(text: string, signal?: AbortSignal) {
  const result = await http<string[]>(apiUrl(`/words?q=${encodeURIComponent(text)}`), { signal });
  return result.ok ? result.answer : [];
}
