export const transform = undefined as never;
