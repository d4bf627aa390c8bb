import { put, throttle } from 'typed-redux-saga';

export const scrolled = (top: number) => ({ type: 'recipes/SCROLLED', top }) as const;
export const positionNoted = (top: number) => ({ type: 'recipes/POSITION_NOTED', top }) as const;

function* notePosition({ top }: ReturnType<typeof scrolled>) {
  yield* put(positionNoted(top));
}

export default function* positionSaga() {
  yield* throttle(100, 'recipes/SCROLLED', notePosition);
}
