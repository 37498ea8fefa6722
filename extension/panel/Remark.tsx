import { create } from "zustand";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";

const useRemark = create<string | null>(() => null);

/** Says what came of the user's last action, in place of any earlier remark. */
export const remark = (text: string | null) => useRemark.setState(text);

export function Remark() {
  const text = useRemark();
  return (
    text && (
      <Notice onDismiss={() => remark(null)}>
        <Text>{text}</Text>
      </Notice>
    )
  );
}
