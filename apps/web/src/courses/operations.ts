import { graphql } from '../generated/gql.ts';

graphql(`
  fragment WorkLink on Work {
    id
    title
    project {
      id
    }
    worksheet {
      id
    }
  }
`);

graphql(`
  fragment AssignmentCard on Assignment {
    id
    title
    description
    dueAt
    opensAt
    maxScore
    byTeams
    worksheet {
      template {
        id
        title
      }
    }
    myTerms {
      dueAt
      attemptsLeft
      open
    }
    myWork {
      ...WorkLink
    }
    mySubmission {
      ...Standing
      reworkUntil
      comments {
        id
        body
        author {
          id
          name
        }
      }
    }
  }
`);

graphql(`
  fragment CourseView on Course {
    id
    name
    role
    joinCode
    assignments {
      ...AssignmentCard
    }
  }
`);

export const COURSES = graphql(`
  query Courses($after: String) {
    courses(after: $after) {
      nodes {
        ...CourseView
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export const COURSE = graphql(`
  query CoursePage($id: ID!) {
    course(id: $id) {
      ...CourseView
    }
  }
`);

export const COURSE_CHANGED = graphql(`
  subscription CourseChanged($id: ID!) {
    courseChanged(id: $id) {
      ...CourseView
    }
  }
`);

export const CREATE_COURSE = graphql(`
  mutation CreateCourse($name: String!) {
    createCourse(name: $name) {
      id
    }
  }
`);

export const RENAME_COURSE = graphql(`
  mutation RenameCourse($id: ID!, $name: String!) {
    renameCourse(id: $id, name: $name) {
      id
      name
    }
  }
`);

export const JOIN_COURSE = graphql(`
  mutation JoinCourse($code: String!) {
    joinCourse(code: $code) {
      id
    }
  }
`);

export const RESET_JOIN_CODE = graphql(`
  mutation ResetJoinCode($id: ID!) {
    resetJoinCode(courseId: $id) {
      id
      joinCode
    }
  }
`);

export const SET_COURSE_ROLE = graphql(`
  mutation SetCourseRole($courseId: ID!, $userId: ID!, $role: CourseRole!) {
    setCourseRole(courseId: $courseId, userId: $userId, role: $role) {
      id
      role
    }
  }
`);

export const REMOVE_COURSE_MEMBER = graphql(`
  mutation RemoveCourseMember($courseId: ID!, $userId: ID!) {
    removeCourseMember(courseId: $courseId, userId: $userId) {
      id
    }
  }
`);

export const CREATE_ASSIGNMENT = graphql(`
  mutation CreateAssignment($courseId: ID!, $input: AssignmentInput!) {
    createAssignment(courseId: $courseId, input: $input) {
      id
      course {
        ...CourseView
      }
    }
  }
`);

export const UPDATE_ASSIGNMENT = graphql(`
  mutation UpdateAssignment($id: ID!, $input: AssignmentInput!) {
    updateAssignment(id: $id, input: $input) {
      ...AssignmentCard
    }
  }
`);

export const DELETE_ASSIGNMENT = graphql(`
  mutation DeleteAssignment($id: ID!) {
    deleteAssignment(id: $id)
  }
`);
