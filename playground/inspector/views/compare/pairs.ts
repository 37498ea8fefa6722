/** Pairs that first meet on different rungs. */
export const PAIRS = [
  { label: "Case and dots", url: "HTTP://Example.COM/a/../b", other: "http://example.com/b" },
  { label: "Default port", url: "https://example.com:443", other: "https://example.com/" },
  { label: "Encoded tilde", url: "https://example.com/%7Eada", other: "https://example.com/~ada" },
  { label: "IPv4 forms", url: "http://0x7f.1/", other: "http://127.0.0.1/" },
  { label: "Fragments", url: "https://example.com/guide#one", other: "https://example.com/guide#two" },
  { label: "Subdomains", url: "https://shop.example.co.uk/", other: "https://blog.example.co.uk/" },
  { label: "Shared hosting", url: "https://ada.github.io/", other: "https://grace.github.io/" },
];
