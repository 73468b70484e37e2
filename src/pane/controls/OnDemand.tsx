import { Component, Suspense, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { logQuietly } from '../state/log';
import { Notice } from './Notice';

const notShown = (): string =>
  t('This part of the pane could not be shown. Check your connection, then open the pane again.');

/** A part whose code may still be on its way. If it fails, the rest of the pane and the list live on. */
export class OnDemand extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    logQuietly('error', notShown(), error);
  }

  override render(): ReactNode {
    if (!this.state.failed) return <Suspense>{this.props.children}</Suspense>;
    return (
      <div role="alert">
        <Notice level="error">{notShown()}</Notice>
      </div>
    );
  }
}
