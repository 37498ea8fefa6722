// What is known of particular sites, apart from how often they are imitated. Model-written.

/** Shorteners, ad servers, and the counters of clicks in newsletters: their links do not say where they lead. */
export const OPAQUE = `t.co bit.ly bitly.com j.mp tinyurl.com goo.gl g.co forms.gle ow.ly buff.ly is.gd v.gd lnkd.in fb.me wp.me dlvr.it ift.tt
  trib.al rebrand.ly cutt.ly t.ly rb.gy tiny.cc shorturl.at s.id clck.ru aka.ms amzn.to a.co apple.co geni.us flip.it
  spr.ly hubs.ly hubs.la eepurl.com mailchi.mp disq.us redd.it nyti.ms wapo.st cnn.it reut.rs bbc.in on.wsj.com
  doi.org purl.org w3id.org handle.net perma.cc page.link app.link onelink.me feedproxy.google.com feedburner.com
  doubleclick.net googleadservices.com googlesyndication.com amazon-adsystem.com dartsearch.net adnxs.com outbrain.com taboola.com
  zergnet.com revcontent.com criteo.com adform.net atdmt.com beap.gemini.yahoo.com awin1.com linksynergy.com shareasale.com
  anrdoezrs.net dpbolvw.net jdoqocy.com kqzyfj.com tkqlhce.com tradedoubler.com skimresources.com redirectingat.com
  viglink.com sjv.io pxf.io prf.hn list-manage.com mandrillapp.com sendgrid.net mailgun.org mjt.lu rs6.net exct.net
  hubspotlinks.com hs-sites.com createsend.com klclick.com klclick1.com pstmrk.it sparkpostmail.com awstrack.me
  sendibt2.com sendibt3.com sendibm1.com convertkit-mail.com convertkit-mail2.com aweber.com mlsend.com acemlna.com
  govdelivery.com lnks.gd customeriomail.com intercom-clicks.com mimecast.com mimecastprotect.com`;

/** Each line is one owner's names for the same site. */
export const ALIASES = `twitter.com x.com t.co twimg.com
  youtube.com youtu.be youtube-nocookie.com
  facebook.com fb.com fb.me fb.watch messenger.com m.me meta.com
  instagram.com instagr.am
  threads.net threads.com
  whatsapp.com wa.me
  telegram.org telegram.me t.me
  discord.com discord.gg discordapp.com
  linkedin.com lnkd.in
  reddit.com redd.it
  pinterest.com pin.it
  flickr.com flic.kr
  google.com gmail.com goo.gl g.co g.page forms.gle blog.google about.google android.com
  microsoft.com live.com outlook.com hotmail.com office.com office365.com microsoftonline.com msn.com msdn.com aka.ms azure.com windows.com visualstudio.com
  apple.com icloud.com itunes.com apple.co
  amazon.com amzn.com amzn.to amzn.eu a.co
  ebay.com ebay.us ebay.to
  github.com githubusercontent.com github.blog git.io
  golang.org go.dev
  reactjs.org react.dev
  mozilla.org mozilla.com firefox.com getfirefox.com mzl.la
  wikipedia.org wikimedia.org w.wiki
  python.org pypi.org
  openai.com chatgpt.com
  proton.me protonmail.com
  zoom.us zoom.com
  wise.com transferwise.com
  citi.com citibank.com
  theguardian.com guardian.co.uk gu.com
  nytimes.com nyt.com nyti.ms
  washingtonpost.com wapo.st
  huffpost.com huffingtonpost.com`;
