export const BRAND = 'app/brand.ts';

/** The text of app/brand.ts with another value, which is a string literal, for `key`. */
export const setInBrand = (text: string, key: string, literal: string) =>
  text.replace(new RegExp(`(?<=^ +${key}: ).*(?=,$)`, 'm'), () => literal);
