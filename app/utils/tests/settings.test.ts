import getSettings, { apiUrl } from '../settings';

describe('settings', () => {
  it('come from the page', () => {
    document.getElementById('settings').textContent = '{ "basePath": "/shop/" }';
    expect(getSettings()).toEqual({ basePath: '/shop/' });
  });

  it('name the element that a page lacks', () => {
    document.head.innerHTML = '';
    expect(getSettings).toThrow('<script id="settings">');
  });

  it('put the API below the site', () => {
    expect(apiUrl('/ping')).toBe('/api/ping');
  });
});
