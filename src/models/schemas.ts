import { Tag } from './tag.js';

type Words<Text extends string> = Text extends `${infer First} ${infer Rest}`
  ? First | Words<Rest>
  : Text;

function schema<Base extends object, const Names extends string>(
  base: Base,
  names: Names,
): Readonly<Base & Record<Words<Names>, Tag>> {
  const tags = Object.fromEntries(names.split(' ').map((name) => [name, new Tag(name)]));
  return Object.freeze({ ...base, ...(tags as Record<Words<Names>, Tag>) });
}

// The names follow schema.org. A schema shares the very tags of the one it extends.
export const Thing = schema({}, 'name description identifier image thumbnailUrl url alternateName');
export const Person = schema(
  Thing,
  'givenName familyName email telephone faxNumber birthDate address gender jobTitle brand',
);
export const ContactPoint = schema(
  { email: Person.email, telephone: Person.telephone, faxNumber: Person.faxNumber },
  'contactType',
);
export const PostalAddress = schema(
  ContactPoint,
  'streetAddress addressLocality addressRegion postalCode addressCountry',
);
export const CreativeWork = schema(
  Thing,
  'text headline author creator dateCreated dateModified datePublished commentCount keywords',
);
export const Comment = schema(CreativeWork, 'upvoteCount downvoteCount parentItem');
export const ChatMessage = schema(Comment, 'isOwnMessage isFavorite typingInProgress attachment');
export const Article = schema(CreativeWork, 'articleBody articleSection wordCount');
export const NewsArticle = schema(Article, 'dateline');
export const SocialMediaPosting = schema(Article, 'sharedContent');
export const MediaObject = schema(CreativeWork, 'contentUrl embedUrl duration width height');
export const Event = schema(Thing, 'startDate endDate location organizer attendee actor');
export const Product = schema(Thing, 'brand category color sku model offers');
export const Action = schema(Thing, 'agent object result target location');
export const SearchAction = schema(Action, 'query');
export const ChatRoom = schema(Thing, 'messages participants inputBuffer');
export const ListRowItem = schema(Thing, 'line1 line2 icon');
export const Page = schema({}, 'title subtitle');

export const schemas: ReadonlyMap<string, Readonly<Record<string, Tag>>> = new Map(
  Object.entries({
    Action,
    Article,
    ChatMessage,
    ChatRoom,
    Comment,
    ContactPoint,
    CreativeWork,
    Event,
    ListRowItem,
    MediaObject,
    NewsArticle,
    Page,
    Person,
    PostalAddress,
    Product,
    SearchAction,
    SocialMediaPosting,
    Thing,
  }),
);

/** The tag that text such as `Person.name` stands for. */
export function schemaTag(text: string): Tag | undefined {
  const [schemaName = '', name = ''] = text.split('.');
  const tag = schemas.get(schemaName)?.[name];
  return tag instanceof Tag ? tag : undefined;
}
