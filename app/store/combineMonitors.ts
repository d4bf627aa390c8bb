import type { SagaMonitor } from 'redux-saga';

const EVENTS = [
  'rootSagaStarted',
  'effectTriggered',
  'effectResolved',
  'effectRejected',
  'effectCancelled',
  'actionDispatched',
] as const;

type Listeners = Partial<Record<keyof SagaMonitor, (...details: unknown[]) => void>>;

/** redux-saga takes one monitor. This one tells all of them. */
export default function combineMonitors(monitors: readonly SagaMonitor[]): SagaMonitor | undefined {
  if (monitors.length < 2) return monitors[0];

  const tellAll =
    (event: keyof SagaMonitor) =>
    (...details: unknown[]) =>
      (monitors as Listeners[]).forEach((monitor) => monitor[event]?.(...details));
  return Object.fromEntries(EVENTS.map((event) => [event, tellAll(event)]));
}
