export const KEY = 'dice';

export const ROLL = 'dice/ROLL';
export const ROLLED = 'dice/ROLLED';
