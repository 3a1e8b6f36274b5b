import { Component, type ReactNode } from 'react';
import { causeOf } from '../../common/errors.ts';
import { Alert } from './Alert.tsx';

interface Props {
  /** What the boundary holds, as the subject of a sentence. */
  subject: string;
  children: ReactNode;
  /** Puts a message in place of what failed, where that needs more than the message. */
  frame?(message: ReactNode): ReactNode;
}

/** Shows an error in rendering in place of its children. The settings live in the store, so going on loses none. */
export class ErrorBoundary extends Component<Props, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: causeOf(error) };
  }

  override render(): ReactNode {
    const { subject, children, frame = (message) => message } = this.props;
    const { cause } = this.state;
    if (cause === undefined) return children;
    return frame(
      <Alert
        title={`${subject} could not be shown.`}
        sentences={[`The cause: ${cause}. Your settings and step are kept.`]}
        actions={{ Resume: () => this.setState({ cause: undefined }) }}
      />,
    );
  }
}
