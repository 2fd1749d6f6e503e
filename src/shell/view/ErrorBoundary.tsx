import { Component, type ReactNode } from "react";

/** Keeps a fault in one view from blanking the page. It tries again when `resetKey` changes. */
export class ErrorBoundary extends Component<{ resetKey: unknown; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidUpdate(previous: { resetKey: unknown }): void {
    if (this.state.failed && previous.resetKey !== this.props.resetKey) this.setState({ failed: false });
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <p className="notice problem" role="alert" data-crashed>
        This view could not be drawn. Your study is unharmed: go back, choose another view, or reload the page.
      </p>
    );
  }
}
