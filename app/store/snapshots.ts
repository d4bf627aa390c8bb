/**
 * Lets a slice put some of its fields aside and get them back. They are kept in the field `slot`,
 * which is null otherwise. The functions are for use inside a reducer.
 */
export function createSnapshots<Slot extends string, Field extends string>(
  slot: Slot,
  fields: readonly Field[],
) {
  type Slice<State> = Record<Field, unknown> &
    Record<Slot, object | null> & { merge(values: object): State };

  return {
    take<State extends Slice<State>>(state: State): State {
      // A second snapshot would record the temporary values as the ones to return to.
      if (state[slot]) return state;
      const saved = Object.fromEntries(fields.map((field) => [field, state[field]]));
      return state.merge({ [slot]: saved });
    },

    apply<State extends Slice<State>>(state: State): State {
      const saved = state[slot];
      return saved ? state.merge({ ...saved, [slot]: null }) : state;
    },

    /** Sets values that outlast the snapshot: while one is held, they wait inside it. */
    setLasting<State extends Slice<State>>(
      state: State,
      values: Partial<Pick<State, Field>>,
    ): State {
      const saved = state[slot];
      return state.merge(saved ? { [slot]: { ...saved, ...values } } : values);
    },
  };
}
