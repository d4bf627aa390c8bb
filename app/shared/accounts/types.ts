// What crosses the wire. The server is checked against these types too.

export interface Credentials {
  email: string;
  password: string;
}

export interface PasswordChange {
  currentPassword: string;
  newPassword: string;
}

export interface User {
  id: number;
  email: string;
}

export interface SessionInfo {
  user: User | null;
  csrfToken: string;
}
