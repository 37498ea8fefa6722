import { FORMATS } from "@core/files";
import { STAND_IN_BASE } from "@core/links";
import { countOf, excerpt, listOf } from "@core/text";
import { Button } from "../inspector/parts/Button.tsx";
import { optionsOf, Select } from "../inspector/parts/choices.tsx";
import { FileButton } from "../inspector/parts/FileButton.tsx";
import { UrlField } from "../inspector/UrlField.tsx";
import { changeSource, useSource } from "./store.ts";

const EXAMPLE = {
  address: "https://garden.example/shop/",
  text: `<a href="plants/roses.html">Roses</a>
<a href="https://www.p\u0430ypal.com/signin">Pay for your order</a>
<a href="https://garden.example\\@files.example/">Catalogue</a>
<a href="https://prizes.example/">www.bank.example</a>
<img src="http://cdn.example/hero image.jpg" alt="A greenhouse">`,
};

const ENCODINGS =
  "utf-8 windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 iso-8859-2 koi8-r macintosh shift_jis euc-jp gbk big5 euc-kr";
const ENCODING_NAMES = optionsOf(["", ...ENCODINGS.split(" ")], (label) => label || "Encoding as the file says");
const FORMAT_NAMES = optionsOf(["", ...FORMATS], (format) => format || "Detect the format");

function Files({ files, encoding }: { files: readonly File[]; encoding: string }) {
  return (
    <p className="flex flex-wrap items-baseline gap-2">
      <span className="min-w-0 wrap-anywhere">
        {countOf(files.length, "file")}: <bdi>{listOf(files.map(({ name }) => excerpt(name, 40)))}</bdi>
      </span>
      <Select
        label="Encoding"
        options={ENCODING_NAMES}
        value={encoding}
        onChange={(encoding) => changeSource({ encoding })}
      />
      <Button onClick={() => changeSource({ files: [], encoding: "" })}>Remove files</Button>
    </p>
  );
}

export function SourceForm() {
  const { text, files, address, encoding, format } = useSource((state) => state.source);
  return (
    <div className="flex flex-col gap-1.5">
      {files.length > 0 ? (
        <Files files={files} encoding={encoding} />
      ) : (
        <textarea
          aria-label="HTML or a list of URLs"
          placeholder="Paste a page, a list or any text. Or drop files: an e-mail, a sitemap, Markdown, CSS, CSV, HAR or a picture of a QR code. Nothing leaves this browser."
          name="source"
          rows={4}
          spellCheck={false}
          value={text}
          onChange={(event) => changeSource({ text: event.target.value, html: "" })}
          className="field url w-full py-1"
        />
      )}
      <div className="flex flex-wrap items-baseline gap-x-2 gap-y-1.5">
        <UrlField
          label="Page"
          className="flex-1 basis-[38rem]"
          placeholder={`The page's address. Without it, ${STAND_IN_BASE} is used`}
          value={address}
          onChange={(value) => changeSource({ address: value })}
        />
        <Select label="Format" options={FORMAT_NAMES} value={format} onChange={(format) => changeSource({ format })} />
        <FileButton multiple onFiles={(files) => changeSource({ files, encoding: "", format: "" })}>
          Open files…
        </FileButton>
        <Button onClick={() => changeSource({ ...EXAMPLE, html: "", files: [], format: "" })}>Try an example</Button>
      </div>
    </div>
  );
}
