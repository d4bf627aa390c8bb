/** Text that would run as code, or end a comment or a block, if it were not escaped. */
export const AWKWARD = '*/ it\'s "`${x}` \\ \u2028\n// @suit-end\n@ts-nocheck';

const outcomes = { onSuccess: 'ordersLoaded', onFail: 'ordersFailed' };

const orders = {
  $schema: '../../../internals/suit/suit.schema.json',
  compose: ['suits/basket'],
  import: { '../SuitAccount': { getUser: { selectors: ['data'], actions: ['getUserStarted'] } } },
  orders: {
    describe: AWKWARD,
    initialState: { isLoading: false, list: null, error: '', note: AWKWARD, sort: { by: 'date' } },
    types: { list: 'Order[]' },
    actions: {
      loadOrders: {
        describe: 'Fetches the orders of a customer',
        passAsProp: true,
        saga: { ...outcomes, url: '/api/customers/{payload.id}/orders', cancelOn: 'stop' },
        set: { isLoading: true },
      },
      searchOrders: {
        passAsProp: true,
        payloadType: 'string',
        saga: {
          ...outcomes,
          url: '/orders?q={payload}',
          policy: 'debounce',
          ms: 50,
          cancelOn: 'stop',
        },
      },
      placeOrder: {
        passAsProp: true,
        payloadType: 'Order',
        saga: { ...outcomes, url: '/api/orders', method: 'POST', policy: 'leading' },
      },
      refresh: { saga: { onSuccess: 'stop', onFail: 'noteChanged', policy: 'throttle', ms: 50 } },
      track: { payload: true, saga: { policy: 'every' } },
      older: { saga: true },
      stop: { passAsProp: false, set: { isLoading: false } },
      noteChanged: { set: { note: 'payload' } },
      ordersLoaded: { set: { isLoading: false, list: 'payload' } },
      ordersFailed: { set: { isLoading: false, error: 'payload.message' } },
    },
  },
};

const basket = {
  basket: {
    mapToContainer: false,
    initialState: { items: [], total: 0 },
    actions: {
      addItem: { customFunction: true, payload: true },
      empty: { set: { items: [], total: 0 } },
    },
  },
};

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** Two containers that between them use every key of suit.json. */
export const everyKey = {
  'app/containers/SuitAccount/suit.json': json({ getUser: { extends: 'ajax' } }),
  'app/containers/SuitOrders/suit.json': json(orders),
  'app/containers/SuitOrders/suits/basket.json': json(basket),
  'app/containers/SuitOrders/types.ts': 'export interface Order {\n  id: number;\n}\n',
};
