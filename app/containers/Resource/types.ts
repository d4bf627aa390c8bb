import type { ComponentType, ReactNode } from 'react';
import type { MessageDescriptor } from 'react-intl';
import type { Action } from 'redux';
import type { SagaGenerator } from 'typed-redux-saga';
import type callApi from 'api/callApi';
import type { Endpoints } from 'api/endpoints';
import type { Description, Id, Permission } from 'shared/resource';
import type { Rules, ValuesOf } from 'shared/validation';
import type { RootState } from 'store/types';
import type shared from './messages';

export interface AnyRow {
  id: Id;
}

type Messages<Name extends PropertyKey = string> = Record<Name, MessageDescriptor>;

/** How a resource's pages and requests get to a back end that wants a user: see Session/access.ts. */
export interface Access {
  callApi: typeof callApi;
  /** Whether to offer this with the resource at `path`. Undefined until the user is known. */
  may?: (state: RootState, path: string, permission: Permission) => boolean | undefined;
  /** Runs `saga`. When the user changes, it dispatches `reset` and starts again. */
  perUser: (saga: () => SagaGenerator<void>, reset: Action) => SagaGenerator<void>;
  Guard: ComponentType<{ title: MessageDescriptor; isAllowed?: boolean; children: ReactNode }>;
  failures: Messages;
}

/** What is one resource's own. */
export interface Definition<Row, R extends Rules> {
  /** Of its slice, and the start of each action's type: `invoices/saved`. */
  key: string;
  description: Description<R, string>;
  api: Endpoints<Row, ValuesOf<R>>;
  /** Left out where anyone may see the pages. */
  access?: Access;
  /** "Invoices", "invoice" and "invoices". Any key of ./messages.ts replaces that text. */
  messages: Messages<'title' | 'one' | 'many'> & Partial<Messages<keyof typeof shared>>;
  labels: Messages<keyof R>;
  /** By a select's field, the label of each of its values. */
  options?: Partial<Record<string, Messages>>;
  /** By a code that your own hooks refuse with, what to tell the user. */
  failures?: Messages;
}
