import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { Choice } from '../controls/choices';
import { Wide } from '../controls/layout';
import { chooseLanguage, LANGUAGES, useLanguage, type LanguageChoice as Value } from '../language/language';

export function LanguageChoice(): ReactNode {
  const { choice } = useLanguage();
  const names = Object.fromEntries(Object.entries(LANGUAGES).map(([code, { name }]) => [code, name]));
  return (
    <Wide>
      <Choice<string>
        label={t('Language')}
        options={{ automatic: t('Automatic ## language'), ...names }}
        value={choice}
        onChange={(value) => void chooseLanguage(value as Value)}
      />
    </Wide>
  );
}
