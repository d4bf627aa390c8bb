import { Record } from 'immutable';
import { schemes, type Colours } from 'components/Layout/schemes';

interface UIState extends Colours {
  navIsOpen: boolean;
  uiSnapshot: Colours | null;
}

export const initialState = Record<UIState>({
  ...schemes.paper,
  navIsOpen: false,
  uiSnapshot: null,
})();
