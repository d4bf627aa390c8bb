// A transaction that is left open keeps its connection for good. Worse, after a `begin` written by
// hand, other requests' writes would join it, be acknowledged, and never be committed.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { CompiledQuery, DatabaseConnection, Driver } from 'kysely';

const IDLE_MS = 60_000;
const BEGINS = /^\s*(begin|start\s+transaction)\b/i;
const ENDS = /(^\s*end|(^|;)\s*(commit|rollback))(\s+(work|transaction))?[\s;]*$/i;

const leftOpen = () => new Error('A transaction was left open, so it was rolled back.');

/** A connection while it is lent. */
interface Loan extends DatabaseConnection {
  real: DatabaseConnection;
  transaction?: 'byKysely' | 'byHand';
  idleTimer?: NodeJS.Timeout;
}

/** One call of `query`. `kept` has the transaction that it began by hand. */
interface Call {
  loans: Set<Loan>;
  kept?: Loan;
  hasEnded?: boolean;
}

/** Changes `driver`, and gives the function in which to run each piece of work. */
export function guardTransactions(driver: Driver) {
  const acquire = driver.acquireConnection.bind(driver);
  const release = driver.releaseConnection.bind(driver);
  const begin = driver.beginTransaction.bind(driver);
  const rollBack = driver.rollbackTransaction.bind(driver);
  const lent = new Set<Loan>();
  const calls = new AsyncLocalStorage<Call>();
  const currentCall = () => (calls.getStore()?.hasEnded ? undefined : calls.getStore());

  async function takeBack(loan: Loan) {
    clearTimeout(loan.idleTimer);
    if (!lent.delete(loan)) return;
    // It fails if the database has rolled back by itself.
    if (loan.transaction) await rollBack(loan.real).catch(() => {});
    await release(loan.real);
  }

  async function execute<Row>(loan: Loan, query: CompiledQuery) {
    if (!lent.has(loan)) throw leftOpen();
    clearTimeout(loan.idleTimer);
    if (BEGINS.test(query.sql)) loan.transaction ??= 'byHand';
    try {
      const result = await loan.real.executeQuery<Row>(query);
      if (ENDS.test(query.sql)) loan.transaction = undefined;
      return result;
    } finally {
      clearTimeout(loan.idleTimer);
      if (loan.transaction) loan.idleTimer = setTimeout(() => void takeBack(loan), IDLE_MS).unref();
    }
  }

  driver.acquireConnection = async () => {
    const call = currentCall();
    if (call?.kept) return call.kept;
    const loan: Loan = {
      real: await acquire(),
      executeQuery: (query) => execute(loan, query),
      streamQuery(query, size) {
        clearTimeout(loan.idleTimer);
        return loan.real.streamQuery(query, size);
      },
    };
    lent.add(loan);
    call?.loans.add(loan);
    return loan;
  };

  driver.beginTransaction = (loan: Loan, settings) => {
    loan.transaction ??= 'byKysely';
    return begin(loan, settings);
  };

  driver.rollbackTransaction = async (loan: Loan) => {
    if (lent.has(loan)) await rollBack(loan.real);
    loan.transaction = undefined;
  };

  driver.releaseConnection = async (loan: Loan) => {
    const call = currentCall();
    if (call && loan.transaction === 'byHand') return void (call.kept = loan);
    if (call?.kept === loan) call.kept = undefined;
    call?.loans.delete(loan);
    await takeBack(loan);
  };

  return async function guard<Result>(work: () => Promise<Result>) {
    if (currentCall()) return work();
    const call: Call = { loans: new Set() };
    try {
      const result = await calls.run(call, work);
      if (call.kept) throw leftOpen();
      return result;
    } catch (error) {
      for (const loan of call.loans) if (loan.transaction) await takeBack(loan);
      throw error;
    } finally {
      call.hasEnded = true;
    }
  };
}
