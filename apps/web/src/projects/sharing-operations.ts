import { graphql } from '../generated/gql.ts';

graphql(`
  fragment Sharing on Project {
    id
    role
    members {
      id
      role
      person {
        id
        name
      }
    }
    invitations {
      id
      token
      role
      expiresAt
    }
  }
`);

export const SHARING = graphql(`
  query ProjectSharing($id: ID!) {
    project(id: $id) {
      ...Sharing
    }
  }
`);

export const INVITE = graphql(`
  mutation Invite($projectId: ID!, $role: ProjectRole!) {
    createInvitation(projectId: $projectId, role: $role) {
      id
    }
  }
`);

export const REVOKE_INVITATION = graphql(`
  mutation RevokeInvitation($id: ID!) {
    revokeInvitation(id: $id)
  }
`);

export const SET_PROJECT_ROLE = graphql(`
  mutation SetProjectRole($projectId: ID!, $userId: ID!, $role: ProjectRole!) {
    setProjectRole(projectId: $projectId, userId: $userId, role: $role) {
      ...Sharing
    }
  }
`);

export const REMOVE_PROJECT_MEMBER = graphql(`
  mutation RemoveProjectMember($projectId: ID!, $userId: ID!) {
    removeProjectMember(projectId: $projectId, userId: $userId) {
      ...Sharing
    }
  }
`);

export const INVITATION = graphql(`
  query InvitationOffer($token: String!) {
    invitation(token: $token) {
      projectName
      role
      project {
        id
      }
    }
  }
`);

export const ACCEPT_INVITATION = graphql(`
  mutation AcceptInvitation($token: String!) {
    acceptInvitation(token: $token) {
      id
      role
    }
  }
`);
