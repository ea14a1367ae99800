import { Component, type ReactNode } from "react";
import { messageOf } from "../../core/util/errors";

/** Keeps an error in one part of the page from blanking the rest, and the user's work with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <div className="section" role="alert">
        <p className="mistake">{this.state.message}</p>
        <button className="button" onClick={() => this.setState({ message: undefined })}>
          Try again
        </button>
      </div>
    );
  }
}
