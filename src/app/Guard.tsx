import { Component, type ReactNode, Suspense } from 'react';
import { isMissingPart } from './missing-part';
import { useApp } from './store';

interface Props {
  readonly children: ReactNode;
  /** Stands in for children whose script is not there. */
  readonly fallback?: ReactNode;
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
    if (this.props.fallback !== undefined && isMissingPart(this.state.message))
      return this.props.fallback;
    return (
      <div className="dead-end" role="alert">
        <h2>This could not be drawn</h2>
        <p>{this.state.message}</p>
        <p>Your text is saved. Try another stage, or reload the page.</p>
      </div>
    );
  }
}

/** For a part that loads late. If it cannot, the app goes on without it, and a notice says why. */
export function Lazily({ children, fallback = null }: Props): ReactNode {
  return (
    <Guard fallback={fallback}>
      <Suspense fallback={fallback}>{children}</Suspense>
    </Guard>
  );
}
