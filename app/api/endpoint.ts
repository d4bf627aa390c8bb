/** A request, as data. `callApi` in containers/Session sends it. */
export interface Endpoint<Answer> {
  method: 'GET' | 'POST' | 'DELETE';
  /** Below our own API's address, so no endpoint can name another host. */
  path: `/${string}`;
  body?: object;
  /** Never set. It only carries the type. */
  answer?: Answer;
}
