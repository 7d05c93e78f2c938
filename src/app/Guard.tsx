import { Component, type ReactNode } from 'react';
import { useApp } from './store';

interface Props {
  readonly children: ReactNode;
}

/** Keeps a picture that cannot be drawn from taking the editor down with it. */
export class Guard extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override componentDidMount(): void {
    this.unsubscribe = useApp.subscribe((now, before) => {
      if (this.state.message && (now.shown !== before.shown || now.position !== before.position))
        this.setState({ message: undefined });
    });
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render(): ReactNode {
    if (!this.state.message) return this.props.children;
    return (
      <div className="dead-end" role="alert">
        <h2>This could not be drawn</h2>
        <p>{this.state.message}</p>
        <p>Your text is saved. Try another stage, or reload the page.</p>
      </div>
    );
  }
}
