import { render, screen } from '@testing-library/react';
import { Component, forwardRef, lazy, memo, Suspense } from 'react';
import { wrapComponent } from '../wrapComponent';

const wrap = wrapComponent('withNothing', () => {});
const Plain = () => <p>Inside</p>;

describe('a wrapped component', () => {
  it('keeps a class’s own statics, and leaves React’s behind', () => {
    class Orders extends Component {
      static actionTypes = ['LOAD'];
      static load = () => 'field';
      static getDerivedStateFromProps = () => null;
      static describe() {
        return 'method';
      }
    }
    const Wrapped = wrap(Orders);

    expect([Wrapped.load(), Wrapped.describe()]).toEqual(['field', 'method']);
    expect(Wrapped.actionTypes).toEqual(['LOAD']);
    expect(Wrapped.getDerivedStateFromProps).toBeUndefined();
    expect(Wrapped.displayName).toBe('withNothing(Orders)');
  });

  it.each([
    ['memo', memo(Plain)],
    ['forwardRef', forwardRef(Plain)],
    ['lazy', lazy(() => Promise.resolve({ default: Plain }))],
  ])('renders one made by %s, and does not pass for one', async (_, Inner) => {
    const Wrapped = wrap(Inner);
    render(
      <Suspense>
        <Wrapped />
      </Suspense>,
    );

    expect(await screen.findByText('Inside')).toBeInTheDocument();
    expect(Wrapped.$$typeof).toBeUndefined();
  });
});
