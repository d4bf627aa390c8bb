import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.HowItWorks.title', defaultMessage: 'How it works' },
  close: { id: 'app.HowItWorks.close', defaultMessage: 'Close the panel' },
  loop: { id: 'app.HowItWorks.loop', defaultMessage: 'The loop' },
  component: { id: 'app.HowItWorks.component', defaultMessage: 'Component dispatches' },
  action: { id: 'app.HowItWorks.action', defaultMessage: 'Action' },
  reducer: { id: 'app.HowItWorks.reducer', defaultMessage: 'Reducer' },
  saga: { id: 'app.HowItWorks.saga', defaultMessage: 'Saga' },
  selector: { id: 'app.HowItWorks.selector', defaultMessage: 'Selector' },
  render: { id: 'app.HowItWorks.render', defaultMessage: 'Component renders' },
  reached: { id: 'app.HowItWorks.reached', defaultMessage: 'reached' },
  empty: {
    id: 'app.HowItWorks.empty',
    defaultMessage:
      'Nothing has happened yet. Type a name, search or open the nav, and watch it go round.',
  },
  actions: { id: 'app.HowItWorks.actions', defaultMessage: 'Actions' },
  pick: { id: 'app.HowItWorks.pick', defaultMessage: 'Pick one to see the app as it was then.' },
  past: { id: 'app.HowItWorks.past', defaultMessage: 'Frozen after action {number}' },
  present: { id: 'app.HowItWorks.present', defaultMessage: 'Back to now' },
  cause: {
    id: 'app.HowItWorks.cause',
    defaultMessage: 'Put by a saga, in answer to action {number}.',
  },
  payload: { id: 'app.HowItWorks.payload', defaultMessage: 'Payload' },
  effects: { id: 'app.HowItWorks.effects', defaultMessage: 'Saga effects' },
  changes: { id: 'app.HowItWorks.changes', defaultMessage: 'Changes in state' },
  selectors: { id: 'app.HowItWorks.selectors', defaultMessage: 'Selectors that recomputed' },
  none: { id: 'app.HowItWorks.none', defaultMessage: 'None' },
  running: { id: 'app.HowItWorks.running', defaultMessage: 'running' },
  cancelled: { id: 'app.HowItWorks.cancelled', defaultMessage: 'cancelled' },
  failed: { id: 'app.HowItWorks.failed', defaultMessage: 'failed' },
});
