import { ROLL, ROLLED } from './constants';

export const roll = () => ({ type: ROLL }) as const;

export const rolled = (pips: number) => ({ type: ROLLED, pips }) as const;
