// Here and not in `types`, because pnpm lets only the toolchain find jest-dom.
/// <reference types="jest" />
/// <reference types="@testing-library/jest-dom" />
