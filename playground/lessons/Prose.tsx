/** One of our own sentences, with the text between backticks as code. */
export function Prose({ children: text }: { children: string }) {
  return text.split("`").map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <code key={index} className="rounded-sm bg-bar px-0.5 text-[0.95em] [font-variant-ligatures:none]">
        {piece}
      </code>
    ),
  );
}
