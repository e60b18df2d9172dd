import commonEn from './common.en.json';
import commonRu from './common.ru.json';
import derivationEn from './derivation.en.json';
import derivationRu from './derivation.ru.json';

const en = {
  common: commonEn,
  derivation: derivationEn,
};

const ru: typeof en = {
  common: commonRu,
  derivation: derivationRu,
};

export const messages = { en, ru };
