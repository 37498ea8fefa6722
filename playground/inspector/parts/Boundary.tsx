import { Component, type ReactNode, Suspense } from "react";
import { Notice } from "./Notice.tsx";

interface Props {
  readonly name: string;
  /** A change in this gives a failed view another try. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly failed: boolean;
  readonly resetKey: unknown;
}

/** Keeps a view that throws, or fails to load, from blanking the others. */
export class Boundary extends Component<Props, State> {
  override state: State = { failed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError(): Partial<State> {
    return { failed: true };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { failed: false, resetKey };
  }

  override render(): ReactNode {
    if (this.state.failed) return <Notice>The {this.props.name} could not be shown. The rest still works.</Notice>;
    return <Suspense fallback={<p className="p-2 text-muted">Loading…</p>}>{this.props.children}</Suspense>;
  }
}
