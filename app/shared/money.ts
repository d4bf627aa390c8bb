/** The currency that every amount is shown in, as its ISO 4217 code. Changing it converts nothing. */
export const CURRENCY = 'USD';

/** 12.5 as 1250. Add amounts up in this form: in JavaScript, 0.1 + 0.2 is not 0.3. */
export const toCents = (amount: number, decimals = 2) =>
  Number(amount.toFixed(decimals).replace('.', ''));

export const fromCents = (cents: number, decimals = 2) => cents / 10 ** decimals;
