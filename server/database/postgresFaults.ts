import { DatabaseError } from 'pg';
import { columnsIn, OUTAGE, type Fault } from './faults';

// The codes are in appendix A of PostgreSQL's manual.
const READ_ONLY = '25006';
const OUT_OF_SERVICE = /^(08|53|57P|58)/;
/** Too long, out of range, not a date, a NUL character, against a check, too large for an index. */
const BAD_VALUE = /^(2200[1378]|22021|22P05|23514|54000)$/;

/** pg throws a TypeError for a value that it cannot send. After a failover, the old primary only reads. */
export const endsConnection = (error: unknown) =>
  error instanceof DatabaseError
    ? error.severity === 'FATAL' || error.code === READ_ONLY
    : (error as Error).name !== 'TypeError';

export function connectionFault(error: unknown): Fault {
  if (!/CERT|SIGNATURE/.test((error as NodeJS.ErrnoException).code ?? '')) return OUTAGE;
  const advice =
    'Its certificate was refused: unlike in psql, sslmode=require checks its authority and its ' +
    'host name. In DATABASE_URL, use that name and sslrootcert=<the file of the authority>, ' +
    'or else sslmode=no-verify.';
  return { kind: 'outage', advice };
}

export function statementFault(error: unknown, sql: string): Fault | undefined {
  if (endsConnection(error)) return OUTAGE;
  const { code = '', detail = '', column, table } = error as DatabaseError;
  // The words around the key are in the server's language.
  const columns = columnsIn(/\((.+?)\)=\(/.exec(detail)?.[1] ?? column ?? '');

  if (OUT_OF_SERVICE.test(code)) return OUTAGE;
  if (code === '23505' || code === '23P01') return { kind: 'taken', columns };
  if (code === '23502') return { kind: 'required', columns };
  if (code === '23503' || code === '23001') {
    return /^\s*delete\b/i.test(sql)
      ? { kind: 'in_use', usedBy: table }
      : { kind: 'unknown', columns };
  }
  return BAD_VALUE.test(code) ? { kind: 'invalid', columns } : undefined;
}
