// What crosses the wire. The server is checked against these types too.

export interface Credentials {
  email: string;
  password: string;
}

// @accounts-start
export interface PasswordChange {
  currentPassword: string;
  newPassword: string;
}
// @accounts-end

export interface User {
  id: number;
  email: string;
}

export interface SessionInfo {
  user: User | null;
  csrfToken: string;
}
