// Browsers throw when storage is blocked or full. A preference then lasts for this visit only.

const PREFIX = 'bedplate:';

export function readPreference(name: string): string | null {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function savePreference(name: string, value: string): boolean {
  try {
    localStorage.setItem(PREFIX + name, value);
    return true;
  } catch {
    return false;
  }
}

/** Whether a `storage` event says that another tab has saved this preference. */
export const isChangeOf = (name: string, { key }: StorageEvent) => key === PREFIX + name;
