import { Component, type ErrorInfo, type ReactNode } from 'react';
import reportError from 'utils/reportError';

interface Props {
  /** The children get another try when this changes. */
  resetKey: unknown;
  fallback: (error: unknown, retry: () => void) => ReactNode;
  children: ReactNode;
}

interface State {
  caught: { error: unknown } | null;
}

/** Only a class can catch what its children throw. */
export class Catch extends Component<Props, State> {
  override state: State = { caught: null };

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo) {
    reportError(error, componentStack ?? undefined);
  }

  override componentDidUpdate(previousProps: Props, previousState: State) {
    if (previousState.caught && previousProps.resetKey !== this.props.resetKey) this.retry();
  }

  retry = () => this.setState({ caught: null });

  override render() {
    const { caught } = this.state;
    return caught ? this.props.fallback(caught.error, this.retry) : this.props.children;
  }
}
