import { fireEvent, render, screen } from '@testing-library/react';
import React from 'react';
import { IntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import configureStore from '../../../configureStore';
import Tally from '../Loadable';

it('counts on from what its saga got as a prop', async () => {
  render(
    <Provider store={configureStore({}, undefined)}>
      <IntlProvider locale="en">
        <Tally />
      </IntlProvider>
    </Provider>,
  );
  fireEvent.click(await screen.findByText('Add'));
  expect(screen.getByText('Total: 41')).toBeInTheDocument();
});
