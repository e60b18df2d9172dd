import commonEn from './common.en.json';
import commonRu from './common.ru.json';

const en = {
  common: commonEn,
};

const ru: typeof en = {
  common: commonRu,
};

export const messages = { en, ru };
