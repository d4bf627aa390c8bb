export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const heading = (page, name) => page.getByRole('heading', { level: 1, name, exact: true });
export const combobox = (page, name) => page.getByRole('combobox', { name, exact: true });
