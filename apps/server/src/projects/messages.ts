import { defineMessages } from '@sintez/core/derivation';

export const projectMessages = defineMessages('projects', {
  copyTitle: { en: '{title} (copy)', ru: '{title} (копия)' },
  lastOwner: {
    en: 'A project needs an owner. Make someone else an owner first, or delete the project.',
    ru: 'У проекта должен быть владелец. Сначала назначьте другого владельца или удалите проект.',
  },
  ownerInvitation: {
    en: 'A link can invite editors or viewers. Make someone an owner after they have joined.',
    ru: 'По ссылке можно пригласить редакторов или читателей. Владельцем можно назначить того, кто уже вступил.',
  },
  badInvitation: {
    en: 'This invitation has expired or was revoked. Ask the project’s owner for a new link.',
    ru: 'Приглашение устарело или отозвано. Попросите у владельца проекта новую ссылку.',
  },
});
