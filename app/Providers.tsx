import StoreProviders, { type Props } from 'containers/App/StoreProviders';
import { features } from 'features';

/** Everything that the app, a prerendered page or a test renders inside of. */
export default function Providers({ store, history, children }: Props) {
  const wrapped = features.reduceRight(
    (inner, { provider: Provider }) => (Provider ? <Provider>{inner}</Provider> : inner),
    children,
  );
  return (
    <StoreProviders store={store} history={history}>
      {wrapped}
    </StoreProviders>
  );
}
