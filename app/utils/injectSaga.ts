import type { SagaDescriptor } from 'store/sagaRegistry';
import { wrapComponent } from 'store/wrapComponent';
import { useInjectSaga } from './useInjectSaga';

export { useInjectSaga };

export default function injectSaga(descriptor: SagaDescriptor) {
  return wrapComponent('withSaga', function useSagaWithProps(props) {
    useInjectSaga(descriptor, props);
  });
}
