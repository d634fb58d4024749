const GREY = [0.299, 0.587, 0.114] as const;

/** How much of a colour's red, green and blue goes into each of the new one's. */
export const TINTS = {
  greyscale: [GREY, GREY, GREY],
  sepia: [
    [0.393, 0.769, 0.189],
    [0.349, 0.686, 0.168],
    [0.272, 0.534, 0.131],
  ],
} as const;

export type Tint = keyof typeof TINTS;
