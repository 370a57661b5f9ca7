# The portal in Persian. The translations are model-written, and no native speaker has reviewed them.
# Each entry is "the English": "its translation". Keep every {0} and <0>…</0>, in any order.
name: فارسی
direction: rtl
date: "{day} {monthName} {year}"
months: [فروردین, اردیبهشت, خرداد, تیر, مرداد, شهریور, مهر, آبان, آذر, دی, بهمن, اسفند]
calendar: solar-hijri
comma: "، "

# The forms are CLDR's: zero, one, two, few, many, other.
counts:
  character: {other: "{0} نویسه"}
  check: {other: "{0} بررسی"}
  copy: {other: "{0} نسخه"}
  format: {other: "{0} قالب"}
  group: {other: "{0} گروه"}
  item: {other: "{0} مورد"}
  link: {other: "{0} پیوند"}
  minute: {other: "{0} دقیقه"}
  other format: {other: "{0} قالب دیگر"}
  other place: {other: "{0} جای دیگر"}
  other repository: {other: "{0} مخزن دیگر"}
  outlet: {other: "{0} خروجی"}
  page: {other: "{0} صفحه"}
  record or description: {other: "{0} رکورد یا توصیف"}
  record: {other: "{0} رکورد"}
  repository: {other: "{0} مخزن"}
  request: {other: "{0} درخواست"}
  result: {other: "{0} نتیجه"}
  sample: {other: "{0} نمونه"}
  second: {other: "{0} ثانیه"}
  set: {other: "{0} مجموعه"}
  source: {other: "{0} منبع"}
  visit: {other: "{0} بازدید"}
  work: {other: "{0} اثر"}

messages:
  "Advanced search": "جستجوی پیشرفته"
  "Your harvest bag": "سبد برداشت شما"
  "A shared harvest bag": "سبد برداشت اشتراکی"
  "Browse": "مرور"
  "Browse by subject": "مرور موضوعی"
  "Catalogue": "فهرستگان"
  "Check a repository": "بررسی مخزن"
  "Test any OAI-PMH repository against the protocol, and see how to mend what fails.":
    "هر مخزن OAI-PMH را با پروتکل بسنجید و راه رفع خطاها را ببینید."
  "Collections": "گردآیه‌ها"
  "Curate {0}": "مدیریت {0}"
  "Graph of linked repositories": "گراف مخزن‌های پیوسته"
  "Find a record by its identifier": "یافتن رکورد با شناسه"
  "Find OAI-PMH repositories by what they hold": "یافتن مخزن‌های OAI-PMH بر پایهٔ محتوا"
  "A registry of OAI-PMH repositories, searchable by their descriptions, their sets and samples of their records.":
    "سامانهٔ مخزن‌های OAI-PMH با جستجو در توصیف‌ها، مجموعه‌ها و نمونهٔ رکوردها."
  "Statistics": "آمار"
  "Claim {0}": "ادعای مالکیت {0}"
  "Your entry: {0}": "مدخل شما: {0}"
  "The entry is withdrawn": "مدخل پس گرفته شد"
  "Search": "جستجو"
  "Search help": "راهنمای جستجو"
  "The JSON API": "رابط JSON"
  "Suggest a repository": "پیشنهاد مخزن"
  "but not": "اما نه"
  "Anywhere": "همه‌جا"
  "Name": "نام"
  "Description": "توصیف"
  "Subject": "موضوع"
  "A set’s name": "نام مجموعه"
  "A set’s description": "توصیف مجموعه"
  "A set’s spec": "کد مجموعه"
  "A sample’s title": "عنوان نمونه"
  "A sample’s text": "متن نمونه"
  "Language": "زبان"
  "Country": "کشور"
  "Software": "نرم‌افزار"
  "Format": "قالب"
  "Domain": "دامنه"
  "all these words": "همهٔ این واژه‌ها"
  "any of these words": "یکی از این واژه‌ها"
  "this phrase": "این عبارت"
  "exactly this": "دقیقاً همین"
  "Repositories": "مخزن‌ها"
  "Sets": "مجموعه‌ها"
  "Fill in the lines that you need. The form writes them as a query in CQL, which programs can also send by SRU.":
    "سطرهای لازم را پر کنید. فرم آن‌ها را به پرس‌وجوی CQL تبدیل می‌کند که با SRU هم فرستادنی است."
  "What to find": "چه چیزی یافته شود"
  "Condition {0}": "شرط {0}"
  "Search in": "جستجو در"
  "How it joins the lines above": "پیوند با سطرهای بالا"
  "Where to search": "جای جستجو"
  "How to match": "شیوهٔ تطبیق"
  "Words": "واژه‌ها"
  "Each line joins all the lines above it. Words match as typed, and * stands for any letters.":
    "هر سطر به همهٔ سطرهای بالا می‌پیوندد. واژه‌ها عیناً تطبیق می‌یابند و * جای هر حرفی می‌نشیند."
  "Show the CQL, and more lines": "نمایش CQL و سطرهای بیشتر"
  "The query in CQL": "پرس‌وجو به CQL"
  "Search with it, and edit it there": "جستجو با آن و ویرایش در آنجا"
  "about {0}": "حدود {0}"
  "an unknown number of records": "شمار نامعلومی رکورد"
  "Nothing was added.": "چیزی افزوده نشد."
  "Added to your bag.": "به سبد افزوده شد."
  "Added {0} to your bag.": "{0} به سبد افزوده شد."
  "It already had {0}.": "{0} از پیش در آن بود."
  "{0} had to be left out.": "{0} کنار گذاشته شد."
  "What your search matched is in your bag.": "یافته‌های جستجو در سبد شماست."
  "Matching sets": "مجموعه‌های منطبق"
  "Whole repositories, where no set matched": "مخزن‌های کامل، بدون مجموعهٔ منطبق"
  "To expect from them": "انتظار از آن‌ها"
  "Nothing was imported.": "چیزی وارد نشد."
  "This bag is empty.": "این سبد خالی است."
  "Your bag is empty.": "سبد شما خالی است."
  "Gather the repositories and sets that you want to harvest, with <0>Add to bag</0> on any result or page. Then take the list away as a script for metha or Catmandu, as settings for VuFind or RecordManager, or as plain data.":
    "مخزن‌ها و مجموعه‌ها را با <0>افزودن به سبد</0> گرد آورید. سپس فهرست را به صورت اسکریپت metha یا Catmandu، تنظیمات VuFind یا RecordManager، یا دادهٔ ساده بگیرید."
  "You need no account: a cookie in this browser opens the bag, which is kept until it has not been used for a year.":
    "حساب لازم نیست: یک کوکی در این مرورگر سبد را می‌گشاید. سبد پس از یک سال بی‌استفاده ماندن پاک می‌شود."
  "Search for sets": "جستجوی مجموعه‌ها"
  "{0} from {1}. Expect {2}.": "{0} از {1}. انتظار: {2}."
  "The registry has no count for {0}.": "سامانه برای {0} شمارشی ندارد."
  "Export": "برون‌بری"
  "Copy all to my bag": "رونوشت همه به سبد من"
  "Check {0} before you harvest.": "پیش از برداشت {0} را بررسی کنید."
  "Show all items": "نمایش همهٔ موردها"
  "Show only items with a warning": "فقط موردهای دارای هشدار"
  "Remove what is already covered": "حذف موردهای پوشش‌داده"
  "Items": "موردها"
  "Empty the bag": "خالی کردن سبد"
  "Yes, remove {0}": "بله، {0} حذف شود"
  "The whole repository": "کل مخزن"
  "Set {0} of {1}": "مجموعهٔ {0} از {1}"
  "Remove": "حذف"
  "Format:": "قالب:"
  "Format of {0}": "قالب {0}"
  "{0} (gone)": "{0} (حذف‌شده)"
  "Change the format": "تغییر قالب"
  "On a schedule": "زمان‌بندی‌شده"
  "Harvester": "برداشتگر"
  "How often": "بسامد"
  "daily": "روزانه"
  "weekly": "هفتگی"
  "monthly": "ماهانه"
  "Get crontab": "دریافت crontab"
  "Share and follow": "اشتراک و پیگیری"
  "Anyone with this link can see and export the bag, but not change it.":
    "دارندهٔ این پیوند می‌تواند سبد را ببیند و برون‌بری کند، اما نه تغییر دهد."
  "News of its repositories": "خبرهای مخزن‌های آن"
  "Import": "درون‌بری"
  "Add the items of a bag that was exported as XML.": "موردهای سبدی را که به XML برون‌بری شده بیفزایید."
  "Add to bag": "افزودن به سبد"
  "Remove from the bag": "حذف از سبد"
  "In bag": "در سبد"
  ", remove: {0}": "، حذف: {0}"
  "Add all matches to bag": "افزودن همهٔ یافته‌ها به سبد"
  "Add whole repositories": "افزودن مخزن‌های کامل"
  "Matches are the matching sets, or the whole repository where no set matches.":
    "یافته‌ها همان مجموعه‌های منطبق‌اند، یا کل مخزن اگر مجموعه‌ای منطبق نباشد."
  "Add all {0} to bag": "افزودن هر {0} به سبد"
  "The server refused the change.": "کارساز تغییر را نپذیرفت."
  "The server could not be reached. Reload the page to see what is in your bag.":
    "کارساز در دسترس نبود. برای دیدن سبد، صفحه را دوباره بار کنید."
  "Commonest first": "نخست پربسامدها"
  "A to Z": "الفبایی"
  "Greek": "یونانی"
  "Cyrillic": "سیریلیک"
  "Hebrew": "عبری"
  "Arabic": "عربی"
  "Subjects drawn from names, descriptions and sample records.":
    "موضوع‌های برگرفته از نام‌ها، توصیف‌ها و نمونه‌ها."
  "Subjects together with all that lie below them.": "موضوع‌ها با همهٔ زیرموضوع‌هایشان."
  "Classes and divisions of the Dewey Decimal Classification.": "رده‌ها و بخش‌های رده‌بندی دیویی."
  "The metadata prefixes that repositories offer.": "پیشوندهای فراداده‌ای که مخزن‌ها ارائه می‌کنند."
  "Sets, by their specs, which repositories share by convention or by chance. Conventions come first.":
    "مجموعه‌ها بر پایهٔ کد، که به قرارداد یا تصادف مشترک است. قراردادها نخست می‌آیند."
  "The internet domains that base URLs lie in.": "دامنه‌های اینترنتی نشانی‌های پایه."
  "Repositories that name others as friends or sources, or are named by them.":
    "مخزن‌هایی که دیگران را دوست یا منبع می‌نامند، یا نام برده می‌شوند."
  "The languages of descriptions and sample records.": "زبان توصیف‌ها و نمونه‌ها."
  "Where repositories seem to be, mostly by their domain.": "جای احتمالی مخزن‌ها، بیشتر بر پایهٔ دامنه."
  "The platforms that repositories seem to run.": "سکوهایی که مخزن‌ها ظاهراً به کار می‌برند."
  "Named groups of repositories.": "گروه‌های نام‌دار مخزن‌ها."
  "How the last visit went.": "نتیجهٔ آخرین بازدید."
  "The verdict of the latest conformance report.": "نتیجهٔ آخرین گزارش انطباق."
  "Whether a repository passes on the records of others.":
    "اینکه مخزن رکوردهای دیگران را بازنشر می‌کند یا نه."
  "Guidelines that a repository’s sets or formats are named after.":
    "رهنمودهایی که مجموعه‌ها یا قالب‌ها از آن‌ها نام گرفته‌اند."
  "The version of OAI-PMH.": "نسخهٔ OAI-PMH."
  "Whether a repository reports the records that it has deleted.":
    "اینکه مخزن رکوردهای حذف‌شده را گزارش می‌کند یا نه."
  "The encodings that repositories offer for their answers.":
    "کدگذاری‌هایی که مخزن‌ها برای پاسخ ارائه می‌کنند."
  "The XML namespaces that repositories use.": "فضاهای نام XML مخزن‌ها."
  "The repository identifiers found in sample records.": "شناسه‌های مخزن در نمونه‌ها."
  "Ways into the registry that need no search word. The numbers count repositories.":
    "راه‌های ورود بدون واژهٔ جستجو. عددها شمار مخزن‌هاست."
  "By subject": "موضوعی"
  "The numbers count works.": "عددها شمار آثار است."
  "These are the values within your search.": "این‌ها مقدارهای درون جستجوی شماست."
  "Back to the results": "بازگشت به نتایج"
  "Order": "ترتیب"
  "There are no values here.": "اینجا مقداری نیست."
  "Pages": "صفحه‌ها"
  "← Previous": "→ قبلی"
  "Next →": "بعدی ←"
  "Part of a value": "بخشی از مقدار"
  "Part of a word": "بخشی از واژه"
  "Filter the list": "پالایش فهرست"
  "Start at a letter": "آغاز از یک حرف"
  "The numbers count repositories.": "عددها شمار مخزن‌هاست."
  "No subjects are known yet. They appear as repositories are harvested.":
    "هنوز موضوعی شناخته نشده است. با برداشت مخزن‌ها پدیدار می‌شوند."
  "Common subjects": "موضوع‌های رایج"
  "All subjects, the commonest first": "همهٔ موضوع‌ها، نخست پربسامدها"
  "All fields": "همهٔ حوزه‌ها"
  "Each counts with all that lie below it, in whatever language a repository names them.":
    "هر یک با زیرموضوع‌هایش شمرده می‌شود، به هر زبانی که آمده باشد."
  "Dewey classes": "رده‌های دیویی"
  "For the repositories that classify their sets or records.":
    "برای مخزن‌هایی که مجموعه‌ها یا رکوردها را رده‌بندی می‌کنند."
  "Title": "عنوان"
  "Creator": "پدیدآور"
  "Date": "تاریخ"
  "Type": "نوع"
  "Publisher": "ناشر"
  "Identifier": "شناسه"
  "Rights": "حقوق"
  "Link": "پیوند"
  "Full": "کامل"
  "Changes": "تغییرها"
  "Every record of these sources, harvested in full and kept in step with them.":
    "همهٔ رکوردهای این منابع، کامل برداشت‌شده و همگام با آن‌ها."
  "The catalogue": "فهرستگان"
  "Search words": "واژه‌های جستجو"
  "Title, creator or subject": "عنوان، پدیدآور یا موضوع"
  "with failures": "دارای خطا"
  "This list shows only some of the sources.": "این فهرست فقط برخی منابع را نشان می‌دهد."
  "Show all sources": "نمایش همهٔ منابع"
  "This registry has no catalogue.": "این سامانه فهرستگان ندارد."
  "Its operator can harvest the repositories and sets of a bag in full. Their records can then be searched here.":
    "گرداننده می‌تواند محتوای یک سبد را کامل برداشت کند. آنگاه رکوردها اینجا جستجوپذیرند."
  "Go to your bag": "رفتن به سبد"
  "Last syncs": "آخرین همگام‌سازی‌ها"
  "Records that have each field": "رکوردهای دارای هر فیلد"
  "No records": "بدون رکورد"
  "Not synced yet": "هنوز همگام نشده"
  "No sync has ended yet.": "هنوز همگام‌سازی‌ای پایان نیافته است."
  "Started": "آغاز"
  "Kind": "گونه"
  "Added": "افزوده"
  "Changed": "تغییریافته"
  "Deleted": "حذف‌شده"
  "Unchanged": "بی‌تغییر"
  "Status": "وضعیت"
  "Source": "منبع"
  "A date, a type or a language counts only if it could be read.":
    "تاریخ، نوع و زبان تنها اگر خوانا باشند شمرده می‌شوند."
  "Repository": "مخزن"
  "Set": "مجموعه"
  "Calendar": "گاه‌شماری"
  "Source since": "منبع از تاریخ"
  "Last full sync": "آخرین همگام‌سازی کامل"
  "Failed syncs": "همگام‌سازی‌های ناموفق"
  "Removals that wait": "حذف‌های در انتظار"
  "Source id": "شناسهٔ منبع"
  "Records that cannot be had": "رکوردهای دست‌نیافتنی"
  "The repository lists them, but does not give them. Each sync tries them again.":
    "مخزن آن‌ها را فهرست می‌کند اما نمی‌دهد. هر همگام‌سازی دوباره می‌کوشد."
  "Only the first of them are listed.": "فقط نخستین‌ها آمده‌اند."
  "Commonest unread values": "رایج‌ترین مقدارهای ناخوانا"
  "Every date, type, language and statement of rights could be read.":
    "همهٔ تاریخ‌ها، نوع‌ها، زبان‌ها و حقوق خوانا بود."
  "No rule gives these a normal form. The records keep them as they are, but no facet counts them.":
    "قاعده‌ای برای هنجارسازی این‌ها نیست. در رکورد می‌مانند، اما در پالایه‌ها شمرده نمی‌شوند."
  "Field": "فیلد"
  "Value": "مقدار"
  "Records": "رکوردها"
  "Test any public OAI-PMH repository, registered here or not, and see how to mend what fails. It takes a minute or two.":
    "هر مخزن عمومی OAI-PMH را، ثبت‌شده یا نه، بیازمایید و راه رفع خطاها را ببینید. یکی دو دقیقه طول می‌کشد."
  "Base URL": "نشانی پایه"
  "The address that answers {0}, not the home page.": "نشانی‌ای که به {0} پاسخ می‌دهد، نه صفحهٔ اصلی."
  "Check it": "بررسی"
  "What is checked": "آنچه بررسی می‌شود"
  "Protocol": "پروتکل"
  "Metadata": "فراداده"
  "Discoverability": "یافت‌پذیری"
  "Readiness": "آمادگی"
  "The command {0} makes the same report on your own machine, for private addresses too.":
    "فرمان {0} همین گزارش را روی رایانهٔ شما می‌سازد، حتی برای نشانی‌های خصوصی."
  "The check is running": "بررسی در جریان است"
  "Waiting for its turn.": "در انتظار نوبت."
  "{0} sent in {1}. The registry pauses between them, so as not to burden the repository.":
    "{0} در {1} فرستاده شد. سامانه میان آن‌ها درنگ می‌کند تا به مخزن فشار نیاید."
  "This page refreshes itself. You can also leave, and come back to its address later.":
    "این صفحه خودکار تازه می‌شود. می‌توانید بعداً هم به آن برگردید."
  "Check again": "بررسی دوباره"
  "This is now the report on <0>the repository’s page</0>.": "این اکنون گزارش <0>صفحهٔ مخزن</0> است."
  "Conformance": "انطباق"
  "Claim this entry": "ادعای مالکیت این مدخل"
  "If you run this repository, prove it, and you can describe it and its sets in your own words, ask for a new visit, or withdraw it. You need no account.":
    "اگر این مخزن را می‌گردانید، آن را ثابت کنید تا بتوانید مخزن و مجموعه‌هایش را توصیف کنید، بازدید بخواهید یا آن را پس بگیرید. حساب لازم نیست."
  "Prove that it is yours": "مالکیت خود را ثابت کنید"
  "You get a token, and publish it in the repository’s Identify or in a file on its host.":
    "توکنی می‌گیرید و آن را در Identify مخزن یا در پرونده‌ای روی میزبانش منتشر می‌کنید."
  "The entry was claimed on {0}. A new proof replaces that claim and its secret, and keeps the notes.":
    "مالکیت مدخل در {0} ثبت شد. اثبات تازه جای آن ادعا و رمزش را می‌گیرد و یادداشت‌ها می‌مانند."
  "Get a token": "دریافت توکن"
  "Claimed it before?": "پیش‌تر ادعا کرده‌اید؟"
  "The entry’s secret": "رمز مدخل"
  "Publish this token in one of the two places below. It is no secret, since it works only from this browser, for 90 days.":
    "این توکن را در یکی از دو جای زیر منتشر کنید. محرمانه نیست، زیرا تنها از این مرورگر و تا ۹۰ روز کار می‌کند."
  "In Identify": "در Identify"
  "Put it anywhere in the answer to Identify, such as the repository’s description.":
    "آن را هر جای پاسخ Identify، مثلاً در توصیف مخزن، بگذارید."
  "Look in Identify": "بررسی Identify"
  "In a file": "در یک پرونده"
  "Serve it as plain text at {0}. The file may hold several tokens, one a line.":
    "آن را به صورت متن ساده در {0} بگذارید. پرونده می‌تواند چند توکن، هر یک در یک سطر، داشته باشد."
  "Look in the file": "بررسی پرونده"
  "A description container for Identify, to copy": "یک بخش توصیف برای Identify، برای رونوشت"
  "You can take the token out again once the claim is proved.": "پس از اثبات می‌توانید توکن را بردارید."
  "Give up this token, or sign in": "رها کردن توکن یا ورود"
  "Named groups of repositories. Each is also a search filter, a feed, and a set that you can harvest from this registry.":
    "گروه‌های نام‌دار مخزن‌ها. هر یک پالایه، خوراک و مجموعه‌ای برداشت‌پذیر از این سامانه نیز هست."
  "There are none yet. The operator makes them with {0}, and one appears for each platform that is detected.":
    "هنوز هیچ نیست. گرداننده آن‌ها را با {0} می‌سازد و برای هر سکو یکی پدیدار می‌شود."
  "Collections inside {0}": "گردآیه‌های درون {0}"
  "By platform": "بر پایهٔ سکو"
  "Platforms": "سکوها"
  "Inside it": "درون آن"
  "Collections inside this one": "گردآیه‌های درون این"
  "This collection": "این گردآیه"
  "Search this collection": "جستجو در این گردآیه"
  "{0} may be out of date: its saved search has failed since {1}, so it keeps the repositories that the search last found. The operator or its curator can narrow the search.":
    "{0} شاید به‌روز نباشد: جستجوی ذخیره‌شده از {1} ناموفق است و آخرین یافته‌ها مانده‌اند. گرداننده یا مسئول می‌تواند جستجو را محدود کند."
  "Use this collection": "استفاده از این گردآیه"
  "Narrow it by subject, format or country": "محدود کردن با موضوع، قالب یا کشور"
  "It takes its members from <0>a saved search</0>.": "اعضایش از <0>یک جستجوی ذخیره‌شده</0> می‌آیند."
  "News": "خبرها"
  "Download as CSV": "دریافت CSV"
  "Harvest its descriptions from {0} as the set {1}.": "توصیف‌هایش را از {0} با مجموعهٔ {1} برداشت کنید."
  "For its curator": "برای مسئول آن"
  "Breadcrumb": "مسیر"
  "Curate this collection": "مدیریت این گردآیه"
  "The registry’s operator can delegate a collection to a curator, who gets a secret for it.":
    "گرداننده می‌تواند گردآیه را به مسئولی بسپارد که رمزی برای آن می‌گیرد."
  "The collection’s secret": "رمز گردآیه"
  "Sign out": "خروج"
  "It holds {0}: those picked, those that its saved search finds, and those of collections inside it.":
    "{0} دارد: برگزیده‌ها، یافته‌های جستجوی ذخیره‌شده و اعضای گردآیه‌های درونی."
  "Picked repositories": "مخزن‌های برگزیده"
  "Add repositories": "افزودن مخزن"
  "One a line: its base URL, its id, or the address of its page here.":
    "در هر سطر یکی: نشانی پایه، شناسه یا نشانی صفحه‌اش در اینجا."
  "Add": "افزودن"
  "Take out": "برداشتن"
  "Save": "ذخیره"
  "What it is for": "هدف آن"
  "Saved search": "جستجوی ذخیره‌شده"
  "Paste the address of a results page. Whatever it finds, now or later, is in the collection. Leave it empty for none.":
    "نشانی یک صفحهٔ نتایج را بچسبانید. هر چه اکنون یا بعداً بیابد در گردآیه است. می‌تواند خالی بماند."
  "Base URLs:": "نشانی‌های پایه:"
  "friends container": "بخش friends"
  "{0} more": "{0} مورد دیگر"
  "no sets": "بدون مجموعه"
  "{0} claimed": "{0} به ادعای مخزن"
  "at least {0}": "دست‌کم {0}"
  "records not counted": "رکوردها شمرده نشده"
  "Saved. The change is public, and can be searched.": "ذخیره شد. تغییر عمومی و جستجوپذیر است."
  "The visit is queued. It usually takes a few minutes.": "بازدید در صف است و معمولاً چند دقیقه طول می‌کشد."
  "Sign in": "ورود"
  "is another version of": "نسخهٔ دیگری است از"
  "exchanges records with": "رکورد مبادله می‌کند با"
  "has records from": "رکورد دارد از"
  "is a mutual friend of": "دوستی دوسویه دارد با"
  "names as a friend": "دوست می‌نامد"
  "Linked repositories": "مخزن‌های پیوسته"
  "No repository in the registry names another as a friend or as the source of its records.":
    "هیچ مخزنی دیگری را دوست یا منبع ننامیده است."
  "Repositories name others as their friends, and as the sources of their records. Here {0} join {1} in {2}.":
    "مخزن‌ها دیگران را دوست یا منبع رکوردهای خود می‌نامند. اینجا {0}، {1} را در {2} به هم می‌پیوندد."
  "{0} has no links.": "{0} پیوندی ندارد."
  "Around {0}": "پیرامون {0}"
  "Download this group:": "دریافت این گروه:"
  "All groups": "همهٔ گروه‌ها"
  "Each goes by its best connected repository. The numbers count its members.":
    "هر گروه نام پرپیوندترین مخزنش را دارد. عددها شمار اعضاست."
  "Download the whole graph:": "دریافت کل گراف:"
  "Drawing of the links": "نمودار پیوندها"
  "Left out for want of room: {0}, further away or less connected. The graph’s downloads hold all.":
    "به دلیل کمبود جا نیامده: {0} دورتر یا کم‌پیوندتر. پرونده‌های گراف همه را دارند."
  "Only the shortest way to each repository is drawn, which leaves out {0} between them.":
    "تنها کوتاه‌ترین راه به هر مخزن رسم شده و {0} نیامده است."
  "The same as a list": "همان به صورت فهرست"
  "not registered": "ثبت‌نشده"
  "The drawing scrolls sideways.": "نمودار به پهلو می‌لغزد."
  "Legend": "راهنمای نشانه‌ها"
  "Both words, in one description, set or sample record. Other forms count too: Karte finds Karten.":
    "هر دو واژه در یک توصیف، مجموعه یا نمونه. صورت‌های دیگر هم یافته می‌شوند: Karte واژهٔ Karten را می‌یابد."
  "A subject in any language, with its narrower ones. Little words need not match.":
    "یک موضوع به هر زبان، با زیرموضوع‌هایش. تطبیق حروف ربط و اضافه لازم نیست."
  "These very words, in this order, and not translated.": "همین واژه‌ها، به همین ترتیب و بدون ترجمه."
  "Any word that starts like this.": "هر واژه‌ای که چنین آغاز شود."
  "Either word.": "یکی از دو واژه."
  "The first word, where the second is not. So does maps -genetic.":
    "واژهٔ نخست، جایی که دومی نیست. maps -genetic نیز چنین است."
  "Both words, just as without AND. Type AND, OR and NOT in capitals.":
    "هر دو واژه، مانند حالت بدون عملگر. عملگرها را با حروف بزرگ بنویسید."
  "Repositories that have a set of this name and offer MODS.":
    "مخزن‌هایی که مجموعه‌ای به این نام دارند و MODS ارائه می‌کنند."
  "Both words in the description of one set.": "هر دو واژه در توصیف یک مجموعه."
  "Booleans combine whole repositories: those with the one set and without the other.":
    "عملگرها کل مخزن‌ها را ترکیب می‌کنند: آن‌ها که این مجموعه را دارند و آن را نه."
  "A set of this subject, in any language, as in the search box.":
    "مجموعه‌ای با این موضوع، به هر زبان، مانند کادر جستجو."
  "A name with this word, give or take a typing mistake.": "نامی با این واژه، حتی با یک خطای تایپی."
  "Large repositories, the largest first.": "مخزن‌های بزرگ، نخست بزرگ‌ترین."
  "Those whose description has changed since that day.": "آن‌ها که توصیفشان از آن روز تغییر کرده است."
  "A library’s, archive’s or journal’s service that offers its records by OAI-PMH.":
    "خدمتی از کتابخانه، بایگانی یا نشریه که رکوردهایش را با OAI-PMH ارائه می‌کند."
  "The address at which a repository answers harvesters. It is not its home page.":
    "نشانی‌ای که مخزن در آن به برداشتگرها پاسخ می‌دهد؛ نه صفحهٔ اصلی آن."
  "Identify": "Identify"
  "A repository’s description of itself.": "توصیف مخزن از خودش."
  "A part of a repository that can be harvested by itself. Its spec is the code that a harvester asks for.":
    "بخشی از مخزن که جداگانه برداشت می‌شود. برداشتگر آن را با کدش (setSpec) می‌خواهد."
  "Record": "رکورد"
  "The description of one thing, such as a book or a photograph, in one format.":
    "توصیف یک چیز، مانند کتاب یا عکس، در یک قالب."
  "A way to write records, such as oai_dc (Dublin Core) or mods.":
    "شیوه‌ای برای نوشتن رکورد، مانند oai_dc یا mods."
  "Sample": "نمونه"
  "One of the few records that the registry keeps, to show what a repository or a set holds.":
    "یکی از چند رکوردی که سامانه برای نشان دادن محتوا نگه می‌دارد."
  "Visit": "بازدید"
  "The registry’s own short harvest of a repository: its Identify, its sets and some samples.":
    "برداشت کوتاه سامانه از یک مخزن: Identify، مجموعه‌ها و چند نمونه."
  "Harvest": "برداشت"
  "To copy all records of a repository or a set, and later their changes.":
    "رونوشت همهٔ رکوردهای یک مخزن یا مجموعه، و سپس تغییرهای آن‌ها."
  "Bag": "سبد"
  "Your list of repositories and sets to harvest.": "فهرست مخزن‌ها و مجموعه‌های شما برای برداشت."
  "Collection": "گردآیه"
  "A named group of repositories.": "گروهی نام‌دار از مخزن‌ها."
  "The registry knows three kinds of text of each repository: its Identify answer, the names and descriptions of its sets, and some sample records. Each result says in which of them your words were found.":
    "سامانه از هر مخزن سه گونه متن دارد: Identify، نام و توصیف مجموعه‌ها، و چند نمونه. هر نتیجه می‌گوید واژه‌های شما کجا یافته شد."
  "The search box": "کادر جستجو"
  "Case and accents make no difference, in any script, and no word is too common to be searched. The subjects in the thesaurus are translated, and the page says what else it searched for; other words and names are not. A repository ranks by how much it has on the subject. If no single place holds all your words, the results are those that hold them in different places, and the page says so.":
    "بزرگی حروف و اعراب اثری ندارد و هیچ واژه‌ای زیادی رایج نیست. موضوع‌های اصطلاحنامه ترجمه می‌شوند و صفحه می‌گوید چه چیز دیگری را جسته است؛ واژه‌ها و نام‌های دیگر ترجمه نمی‌شوند. رتبهٔ مخزن به اندازهٔ دارایی آن در موضوع است. اگر هیچ جا همهٔ واژه‌ها را نداشته باشد، نتایجی می‌آید که آن‌ها را در جاهای گوناگون دارند و صفحه این را می‌گوید."
  "A list of sets goes by each set’s own name, spec and description, unless you choose to search its sample records too.":
    "فهرست مجموعه‌ها بر پایهٔ نام، کد و توصیف آن‌هاست، مگر نمونه‌ها را هم برگزینید."
  "Filters": "پالایه‌ها"
  "Two filters of one kind, such as two formats, let either through. Filters of different kinds must all hold. The whole search is in the page’s address, so you can bookmark it or pass it on.":
    "از دو پالایهٔ هم‌گونه یکی کافی است. پالایه‌های ناهم‌گونه همه باید برقرار باشند. کل جستجو در نشانی صفحه است و می‌توانید آن را نگه دارید یا بفرستید."
  "CQL": "CQL"
  "For more exact questions, <0>search in CQL</0>, the Contextual Query Language. <1>The advanced form</1> writes it for you. Programs can send the same queries by SRU: {2} finds repositories, and {3} finds sets.":
    "برای پرسش دقیق‌تر <0>با CQL بجویید</0>. <1>فرم پیشرفته</1> آن را برایتان می‌نویسد. برنامه‌ها همین پرس‌وجوها را با SRU می‌فرستند: {2} مخزن‌ها و {3} مجموعه‌ها را می‌یابد."
  "Clauses combine with {0}, {1}, {2} and {3}. In a term, {4} stands for any characters and {5} stands for one. An index with no prefix is one of {6}.":
    "بندها با {0}، {1}، {2} و {3} ترکیب می‌شوند. {4} جای هر چند نویسه و {5} جای یک نویسه است. نمایهٔ بی‌پیشوند از {6} است."
  "Indexes": "نمایه‌ها"
  "CQL indexes": "نمایه‌های CQL"
  "Relations": "رابطه‌ها"
  "The catalogue holds every record of its sources. Records that describe the same thing are the copies of one work, and make one hit.":
    "فهرستگان همهٔ رکوردهای منابعش را دارد. رکوردهای یک چیز، نسخه‌های یک اثرند و یک نتیجه می‌شوند."
  "Its search box takes the same words as the registry’s. If no work holds them all, it lists those that hold some, so you can paste a whole citation. In CQL it has indexes of its own.":
    "کادر جستجویش مانند سامانه است. اگر اثری همهٔ واژه‌ها را نداشته باشد، آثار دارای برخی را می‌آورد؛ پس می‌توانید یک استناد کامل را بچسبانید. در CQL نمایه‌های خود را دارد."
  "CQL indexes of the catalogue": "نمایه‌های CQL فهرستگان"
  "Words used here": "واژه‌نامه"
  "Limits": "محدودیت‌ها"
  "A query may have {0} characters, {1} words or clauses and {2} levels of parentheses. Its masks may stand for {3} words, and it may take {4} seconds.":
    "پرس‌وجو می‌تواند {0} نویسه، {1} واژه یا بند و {2} سطح پرانتز داشته باشد. نویسه‌های جانشین تا {3} واژه را در بر می‌گیرند و زمان آن تا {4} ثانیه است."
  "Index": "نمایه"
  "Holds": "محتوا"
  "· sorts": "· مرتب می‌کند"
  "Among sets:": "در مجموعه‌ها:"
  "CQL relations": "رابطه‌های CQL"
  "Modifiers": "تعدیلگرها"
  "Answered on {0} of {1} ({2})": "در {0} از {1} پاسخ داد ({2})"
  "Steady at {0}": "ثابت در {0}"
  "Between {0} and {1}": "میان {0} و {1}"
  "Visits": "بازدیدها"
  "The next visit is due on {0}.": "بازدید بعدی در {0} است."
  "What had to be repaired or worked round": "آنچه ترمیم یا دور زده شد"
  "Every visit": "همهٔ بازدیدها"
  "One bar for each visit; a short one failed": "هر میله یک بازدید؛ کوتاه یعنی ناموفق"
  "Since {0}": "از {0}"
  "The number of records over time": "شمار رکوردها در گذر زمان"
  "{0} on {1}": "{0} در {1}"
  "When (UTC)": "زمان (UTC)"
  "Outcome": "نتیجه"
  "and {0} more": "و {0} مورد دیگر"
  "Add whole repository": "افزودن کل مخزن"
  "Matching:": "منطبق:"
  "Also found in {0}": "همچنین در {0} یافت شد"
  "List its matching sets": "فهرست مجموعه‌های منطبق"
  "in the set {0}": "در مجموعهٔ {0}"
  "Found in its name": "در نام آن یافت شد"
  "Add set": "افزودن مجموعه"
  "setSpec {0}": "کد مجموعه {0}"
  "This spec in all repositories": "این کد در همهٔ مخزن‌ها"
  "The repository did not answer on the last visit. <0>Its page says why</0>.":
    "مخزن در آخرین بازدید پاسخ نداد. <0>علت در صفحهٔ آن آمده است</0>."
  "So its spec claims, under the convention {0}.": "کد آن بنا بر قرارداد {0} چنین می‌گوید."
  "The repository gives no description of this set.": "مخزن توصیفی از این مجموعه نمی‌دهد."
  "Sets inside it": "زیرمجموعه‌ها"
  "Go on in the repository’s tree →": "ادامه در درخت مخزن ←"
  "Technical details": "جزئیات فنی"
  "The set as stored": "مجموعهٔ ذخیره‌شده"
  "Sample record": "رکورد نمونه"
  "A copy of one record, kept to show what the repository holds.":
    "رونوشت یک رکورد برای نشان دادن محتوای مخزن."
  "The record holds no text.": "رکورد متنی ندارد."
  "Header": "سرآیند"
  "At its repository": "در مخزن آن"
  "The record as stored": "رکورد ذخیره‌شده"
  "Harvest more like it": "برداشت موارد مشابه"
  "The set {0}": "مجموعهٔ {0}"
  "All of {0}": "همهٔ {0}"
  "Datestamp": "برچسب تاریخ"
  "Harvested from": "برداشت‌شده از"
  "Formats": "قالب‌ها"
  "The repository’s formats are not known.": "قالب‌های مخزن معلوم نیست."
  "Request": "درخواست"
  "Namespace": "فضای نام"
  "Schema": "طرح‌واره"
  "Sample identifier": "شناسهٔ نمونه"
  "Sample token": "توکن نمونه"
  "Sampled": "نمونه‌گیری"
  "Sets and their numbers of records": "مجموعه‌ها و شمار رکوردها"
  "These sets have not been sampled in {0} yet.": "از این مجموعه‌ها هنوز در {0} نمونه گرفته نشده است."
  "{0}; open a sample": "{0}؛ گشودن نمونه"
  "failed": "ناموفق"
  "Counts link to a sample, and are exact unless marked: ≈ as claimed, ≥ at least, – not sampled yet.":
    "عددها به نمونه پیوند دارند و دقیق‌اند، مگر: ≈ به ادعای مخزن، ≥ دست‌کم، – هنوز بی‌نمونه."
  "Sample records": "رکوردهای نمونه"
  "At {0} bytes it is too long to show here.": "با {0} بایت برای نمایش بسیار بلند است."
  "Download the XML": "دریافت XML"
  "Skip to the content": "پرش به محتوا"
  "A demo: all these repositories are fictional.": "نسخهٔ نمایشی: همهٔ این مخزن‌ها ساختگی‌اند."
  "Main": "منوی اصلی"
  "Search the catalogue": "جستجو در فهرستگان"
  "The registry": "سامانه"
  "Search the registry": "جستجو در سامانه"
  "Subject, name or address": "موضوع، نام یا نشانی"
  "Contact": "تماس"
  "oaiscout {0} is a registry of OAI-PMH repositories that describes each one by what it holds.":
    "oaiscout {0} سامانه‌ای از مخزن‌های OAI-PMH است که هر یک را با محتوایش توصیف می‌کند."
  "Go to the home page": "رفتن به صفحهٔ اصلی"
  "Harvest the catalogue": "برداشت فهرستگان"
  "Outlets": "خروجی‌ها"
  "Outlet": "خروجی"
  "OAI-PMH base URL": "نشانی پایهٔ OAI-PMH"
  "Records in each format": "رکوردها در هر قالب"
  "All records": "همهٔ رکوردها"
  "This outlet is being built, so its counts are not final.":
    "این خروجی در حال ساخت است و عددها نهایی نیست."
  "Filter": "پالایه"
  "Duplicates": "تکراری‌ها"
  "One record for each work": "یک رکورد برای هر اثر"
  "Every copy of a work": "همهٔ نسخه‌های اثر"
  "Left out of {0}": "بیرون‌مانده از {0}"
  "Left out": "بیرون‌مانده"
  "Spec": "کد"
  "{0} without {1}": "{0} بدون {1}"
  "A modifier would mend this:": "یک تعدیلگر این را رفع می‌کند:"
  "Only the first of them are listed. {0} names them all.": "فقط نخستین‌ها آمده‌اند. {0} همه را نام می‌برد."
  "With a description": "با توصیف"
  "With only a name": "فقط با نام"
  "All their sets": "همهٔ مجموعه‌ها"
  "Some of them": "برخی"
  "None of them": "هیچ‌کدام"
  "They have no sets": "مجموعه ندارند"
  "Find repositories by what they hold": "مخزن‌ها را با محتوایشان بیابید"
  "Search the descriptions, the sets and samples of the records of OAI-PMH repositories, and see where each one matches.":
    "در توصیف‌ها، مجموعه‌ها و نمونه‌های مخزن‌های OAI-PMH بجویید و جای تطبیق هر یک را ببینید."
  "In any language. Use {0}, {1}, {2} and {3}, or see the <4>search help</4>.":
    "به هر زبان. از {0}، {1}، {2} و {3} استفاده کنید یا <4>راهنمای جستجو</4> را ببینید."
  "Main subjects": "موضوع‌های اصلی"
  "Browse all subjects": "مرور همهٔ موضوع‌ها"
  "Recently added": "تازه افزوده"
  "All repositories, the newest first": "همهٔ مخزن‌ها، نخست تازه‌ترین"
  "The registry is empty": "سامانه خالی است"
  "Harvest some repositories to fill it. These commands work while the portal is running; give them the same {0} directory.":
    "چند مخزن را برداشت کنید. این فرمان‌ها هنگام اجرای درگاه کار می‌کنند؛ همان پوشهٔ {0} را به آن‌ها بدهید."
  "Some addresses were tried, but none has answered as a repository yet. Their pages say why:":
    "چند نشانی آزموده شد اما هیچ‌یک چون مخزن پاسخ نداد. علت در صفحهٔ آن‌هاست:"
  "Start with well-known repositories": "با مخزن‌های شناخته‌شده آغاز کنید"
  "Or name your own": "یا مخزن‌های خود را نام ببرید"
  "Then reload this page. To look around first with fictional repositories, run {0}.":
    "سپس صفحه را دوباره بار کنید. برای آشنایی با مخزن‌های ساختگی {0} را اجرا کنید."
  "of the sets described": "از مجموعه‌ها توصیف دارند"
  "{0} counted or claimed": "{0} شمرده یا ادعاشده"
  "Show all": "نمایش همه"
  "Set descriptions": "توصیف مجموعه‌ها"
  "A set that describes itself can be found by its subject.": "مجموعهٔ دارای توصیف با موضوعش یافته می‌شود."
  "Repositories that describe": "مخزن‌های توصیف‌کننده"
  "For how many of its sets a repository gives a description.": "مخزن برای چند مجموعه‌اش توصیف می‌دهد."
  "Your entry": "مدخل شما"
  "claimed {0}": "مالکیت از {0}"
  "<0>The entry is yours.</0> Keep this secret, and publish it nowhere: it signs you in from any browser. If you lose it, claim the entry again.":
    "<0>مدخل از آنِ شماست.</0> این رمز را نگه دارید و منتشر نکنید: با آن از هر مرورگری وارد می‌شوید. اگر گم شد، دوباره ادعا کنید."
  "Describe the repository": "توصیف مخزن"
  "What it holds, in any language. Plain text, up to {0} characters.":
    "محتوای آن، به هر زبان. متن ساده، تا {0} نویسه."
  "Subjects": "موضوع‌ها"
  "One a line, up to {0}. All these fields are public, searchable, and marked as yours. Empty them to delete the note.":
    "در هر سطر یکی، تا {0}. همهٔ این فیلدها عمومی و جستجوپذیرند و به نام شما می‌آیند. برای حذف یادداشت خالی‌شان کنید."
  "Organisation": "سازمان"
  "Website": "وبگاه"
  "These two replace what the registry has read from the repository.":
    "این دو جای آنچه سامانه از مخزن خوانده را می‌گیرند."
  "Ask for a visit now": "درخواست بازدید اکنون"
  "Check its conformance": "بررسی انطباق"
  "on {0}.": "در {0}."
  "Withdraw the entry": "پس گرفتن مدخل"
  "The registry deletes all that it holds of the repository, your notes too, and does not visit it again. Only the operator can undo that.":
    "سامانه هر چه از مخزن دارد، با یادداشت‌های شما، پاک می‌کند و دیگر سراغش نمی‌رود. تنها گرداننده می‌تواند آن را برگرداند."
  "I want the entry withdrawn": "می‌خواهم مدخل پس گرفته شود"
  "Withdraw": "پس گرفتن"
  "Describe its sets": "توصیف مجموعه‌ها"
  "Describe it": "توصیف آن"
  "Your note": "یادداشت شما"
  "It says nothing of what it holds.": "از محتوایش چیزی نمی‌گوید."
  "Describe": "توصیف"
  "Pages of sets": "صفحه‌های مجموعه‌ها"
  "First": "نخست"
  "Describe {0}": "توصیف {0}"
  "The repository says:": "مخزن می‌گوید:"
  "{0} is no longer in the registry, and stays out even if others name it.":
    "{0} دیگر در سامانه نیست و حتی اگر دیگران نامش را ببرند بیرون می‌ماند."
  "To have it back, write to the registry’s operator.": "برای بازگرداندن به گرداننده بنویسید."
  "Profile": "مشخصات"
  "Unknown": "نامعلوم"
  "Most like it": "شبیه‌ترین‌ها"
  "Shares:": "مشترک:"
  "{0} failed": "{0} مردود"
  "{0} warned": "{0} با هشدار"
  "{0} unverified": "{0} نیازموده"
  "{0} passed": "{0} قبول"
  "checked {0}": "بررسی در {0}"
  "The verdict is that of the protocol checks. The others judge a sample, and readiness for DINI, OpenAIRE and Europeana is a first look, not a certificate.":
    "نتیجه از آزمون‌های پروتکل است. بقیه یک نمونه را می‌سنجند و آمادگی برای DINI، OpenAIRE و Europeana نگاهی اولیه است، نه گواهی."
  "{0}, {1} described": "{0}، {1} با توصیف"
  "From its Identify": "از Identify آن"
  "From {0}": "از {0}"
  "From {0} and {1}": "از {0} و {1}"
  "Given by the repository’s owner.": "به گفتهٔ مالک مخزن."
  "Samples": "نمونه‌ها"
  "Links": "پیوندها"
  "Technical": "فنی"
  "In a list from": "در فهرستی از"
  "Named as a friend by": "دوست نامیده‌شده از سوی"
  "Named as the source of records by": "منبع نامیده‌شده از سوی"
  "Suggested by a visitor": "به پیشنهاد یک بازدیدکننده"
  "Added by the operator": "افزودهٔ گرداننده"
  "Not reported (no)": "گزارش نمی‌شود (no)"
  "Reported, with no promise for how long (transient)": "گزارش می‌شود، بی‌تعهد به مدت (transient)"
  "Reported for good (persistent)": "همیشه گزارش می‌شود (persistent)"
  "Not stated": "ذکر نشده"
  "Identifier scheme": "طرح شناسه"
  "Content and policies": "محتوا و سیاست‌ها"
  "Friends": "دوستان"
  "Branding": "نشان"
  "Toolkit": "ابزار"
  "Gateway": "دروازه"
  "On this page": "در این صفحه"
  "Base URL:": "نشانی پایه:"
  "Its records in the catalogue": "رکوردهایش در فهرستگان"
  "visited {0}": "بازدید در {0}"
  "Yours? Claim this entry": "از آنِ شماست؟ ادعای مالکیت"
  "Failing since {0} ({1}).": "ناموفق از {0} ({1})."
  "This page shows what earlier visits found.": "این صفحه یافته‌های بازدیدهای پیشین را نشان می‌دهد."
  "This address has never answered as a repository.": "این نشانی هرگز چون مخزن پاسخ نداده است."
  "From the owner": "از مالک"
  "Written by the repository’s owner for this registry, not harvested.":
    "نوشتهٔ مالک مخزن برای این سامانه؛ برداشت نشده است."
  "Protocol version": "نسخهٔ پروتکل"
  "A static repository: one file, which takes no requests": "مخزن ایستا: یک پرونده که درخواست نمی‌پذیرد"
  "Base URL it states": "نشانی پایهٔ اعلام‌شده"
  "Administrator": "مدیر"
  "Earliest datestamp": "کهن‌ترین برچسب تاریخ"
  "Granularity": "دقت زمانی"
  "Deleted records": "رکوردهای حذف‌شده"
  "Compression": "فشرده‌سازی"
  "It holds no text.": "متنی ندارد."
  "The repository lists no sets, so it is harvested as a whole.": "مخزن مجموعه ندارد و یکجا برداشت می‌شود."
  "This repository’s sets": "مجموعه‌های این مخزن"
  "Words to find in its sets": "واژه‌های جستجو در مجموعه‌ها"
  "Name, spec or text": "نام، کد یا متن"
  "Search its sets": "جستجو در مجموعه‌ها"
  "See further in the graph": "بیشتر در گراف"
  "Search among the linked repositories": "جستجو در مخزن‌های پیوسته"
  "The repository has not been checked yet.": "مخزن هنوز بررسی نشده است."
  "Check now": "بررسی اکنون"
  "Id": "شناسه"
  "This entry as JSON": "این مدخل به JSON"
  "How it was found": "چگونه یافته شد"
  "Former URLs": "نشانی‌های پیشین"
  "Requests to try": "درخواست‌هایی برای آزمودن"
  "HTTP headers of its answer": "سرآیندهای HTTP پاسخ"
  "Identify as stored": "Identify ذخیره‌شده"
  "OAI identifier": "شناسهٔ OAI"
  "Go to the record": "رفتن به رکورد"
  "{0} give identifiers like this one, and each may mean another record by it. Choose one.":
    "{0} چنین شناسه‌ای می‌دهند و شاید هر یک رکورد دیگری را بگوید. یکی را برگزینید."
  "The record at {0}": "رکورد در {0}"
  "About the repository": "دربارهٔ مخزن"
  "Latest year": "تازه‌ترین سال"
  "Most records": "بیشترین رکورد"
  "Most sets": "بیشترین مجموعه"
  "Recently changed": "تازه تغییریافته"
  "Best match": "مرتبط‌ترین"
  "Everything": "همه‌چیز"
  "Identify only": "فقط Identify"
  "Sets only": "فقط مجموعه‌ها"
  "Sample records only": "فقط نمونه‌ها"
  "Name and description": "نام و توصیف"
  "Sample records too": "نمونه‌ها نیز"
  "Repository's Identify": "Identify مخزن"
  "No sets found": "مجموعه‌ای یافت نشد"
  "No works found": "اثری یافت نشد"
  "No repositories found": "مخزنی یافت نشد"
  "The numbers count sets.": "عددها شمار مجموعه‌هاست."
  "CQL query": "پرس‌وجوی CQL"
  "Use plain words": "واژه‌های ساده"
  "Help with CQL": "راهنمای CQL"
  "Use CQL": "استفاده از CQL"
  "The mark is at character {0}. <1>The help page</1> lists the indexes and relations.":
    "نشانه روی نویسهٔ {0} است. <1>صفحهٔ راهنما</1> نمایه‌ها و رابطه‌ها را دارد."
  "Filters in use": "پالایه‌های فعال"
  "Year": "سال"
  "Clear all": "پاک کردن همه"
  "Remove the filter": "برداشتن پالایه"
  "What to list": "چه فهرست شود"
  "Sort: {0}": "ترتیب: {0}"
  "{0} per page": "{0} در هر صفحه"
  "These results hold any of the words.": "این نتایج دست‌کم یکی از واژه‌ها را دارند."
  "Ask for all of them": "همه را بخواهید"
  "No work holds all these words. These hold some of them.":
    "هیچ اثری همهٔ واژه‌ها را ندارد. این‌ها برخی را دارند."
  "No single description, set or sample record holds all these words. These results hold them in different places.":
    "هیچ توصیف، مجموعه یا نمونه‌ای همهٔ واژه‌ها را ندارد. این نتایج آن‌ها را در جاهای گوناگون دارند."
  "The results end before this page. <0>Go to the last page</0>.":
    "نتایج پیش از این صفحه پایان می‌یابد. <0>رفتن به صفحهٔ آخر</0>."
  "These results as JSON": "این نتایج به JSON"
  "AND, OR and NOT combine words only in capitals. To use them so, search for:":
    "عملگرها تنها با حروف بزرگ کار می‌کنند. برای این کار بجویید:"
  "To find repositories by the software that they run, use the filter:":
    "برای یافتن مخزن‌ها با نرم‌افزارشان این پالایه را به کار ببرید:"
  "Did you mean {0}?": "منظورتان {0} بود؟"
  "Find the record with this identifier": "یافتن رکورد با این شناسه"
  "Search without the filters": "جستجو بدون پالایه"
  "Search the sets’ sample records too": "جستجو در نمونه‌های مجموعه‌ها نیز"
  "<0>Search everything</0>, not just one kind of text.": "<0>همه‌چیز را بجویید</0>، نه فقط یک گونه متن."
  "Use fewer words, alternatives such as {0}, or the start of a word, such as {1}.":
    "واژه‌های کمتر، جایگزین‌هایی چون {0} یا آغاز واژه چون {1} را بیازمایید."
  "The catalogue holds only the records of its sources.": "فهرستگان تنها رکوردهای منابع خود را دارد."
  "Search all repositories": "جستجو در همهٔ مخزن‌ها"
  "Try a broader subject, or another language: only the thesaurus’s subjects are translated.":
    "موضوعی عام‌تر یا زبانی دیگر را بیازمایید: تنها موضوع‌های اصطلاحنامه ترجمه می‌شوند."
  "<0>Browse by subject</0>, or read the <1>search help</1>.":
    "<0>موضوعی مرور کنید</0> یا <1>راهنمای جستجو</1> را بخوانید."
  "Narrow the results": "محدود کردن نتایج"
  "Graph": "گراف"
  "News feed": "خوراک خبر"
  "Resolve an identifier": "یافتن با شناسه"
  "What the thesaurus added": "افزوده‌های اصطلاحنامه"
  "Search for the typed words alone": "جستجوی تنها واژه‌های نوشته‌شده"
  "Searched for the typed words alone.": "تنها واژه‌های نوشته‌شده جستجو شد."
  "Search in all languages, and for narrower subjects": "جستجو در همهٔ زبان‌ها و زیرموضوع‌ها"
  "Also searched for:": "همچنین جستجو شد:"
  "Broader:": "اعم:"
  "Narrower:": "اخص:"
  "Related:": "وابسته:"
  "More of what was searched for": "دیگر واژه‌های جستجوشده"
  "{0} narrower": "{0} اخص"
  "Do you know an OAI-PMH repository that is missing here? Anyone can suggest one.":
    "مخزن OAI-PMH می‌شناسید که اینجا نیست؟ هر کسی می‌تواند پیشنهاد دهد."
  "{0} is in the registry already.": "{0} از پیش در سامانه هست."
  "Thank you. {0} has answered, and appears after its first visit, usually within a few minutes.":
    "سپاس. {0} پاسخ داد و پس از نخستین بازدید، معمولاً در چند دقیقه، نمایان می‌شود."
  "Thank you. {0} has answered, and appears once the registry’s operator has approved it.":
    "سپاس. {0} پاسخ داد و پس از تأیید گرداننده نمایان می‌شود."
  "Home page or base URL": "صفحهٔ اصلی یا نشانی پایه"
  "From a home page, the registry looks for the OAI-PMH endpoint itself.":
    "سامانه از صفحهٔ اصلی، خود نشانی OAI-PMH را می‌جوید."
  "A note for the operator (optional)": "یادداشت برای گرداننده (اختیاری)"
  "What it holds, or why it belongs here. The note is not made public.":
    "چه دارد یا چرا جایش اینجاست. یادداشت منتشر نمی‌شود."
  "Suggest it": "پیشنهاد"
  "What happens next": "گام‌های بعد"
  "The registry finds the endpoint and asks it to identify itself, while you wait.":
    "سامانه همان دم نشانی را می‌یابد و معرفی آن را می‌خواهد."
  "The operator looks at the suggestion. Until then it is not public.":
    "گرداننده پیشنهاد را می‌بیند. تا آن زمان عمومی نیست."
  "The registry reads the repository’s sets and a few sample records, and comes back regularly.":
    "سامانه مجموعه‌ها و چند نمونه را می‌خواند و مرتب بازمی‌گردد."
  "If the repository is yours, claim its entry, and add a description and subjects.":
    "اگر مخزن از شماست، مالکیت مدخل را ادعا کنید و توصیف و موضوع بیفزایید."
  "Is the address refused, though it should work? <0>Check it against the protocol</0> to see why.":
    "نشانی با آنکه باید کار کند رد می‌شود؟ برای دیدن علت <0>آن را با پروتکل بسنجید</0>."
  "Access": "دسترسی"
  "Licence": "مجوز"
  "Open access": "دسترسی آزاد"
  "Under embargo": "در دورهٔ منع"
  "Restricted access": "دسترسی محدود"
  "Closed access": "دسترسی بسته"
  "Work": "اثر"
  "View the item": "دیدن منبع"
  "Copies": "نسخه‌ها"
  "As the catalogue reads it": "به خوانش فهرستگان"
  "Why these are one work": "چرا این‌ها یک اثرند"
  "Copy {0}": "نسخهٔ {0}"
  "Split off": "جدا کردن"
  "Item": "مدرک"
  "Harvested there from": "در آنجا برداشت‌شده از"
  "Record id": "شناسهٔ رکورد"
  "Its own metadata": "فرادادهٔ خود آن"
  "The record as received": "رکورد دریافت‌شده"
  "Join with another work": "ادغام با اثری دیگر"
  "The id or address of the other work": "شناسه یا نشانی اثر دیگر"
  "Only the operator sees this. A join or a split outlasts every sync.":
    "تنها گرداننده این را می‌بیند. ادغام و جداسازی پس از همگام‌سازی می‌ماند."
  "Join": "ادغام"
  "From": "از"
  "To": "تا"
  "Apply": "اعمال"
  "and": "و"
  "or": "یا"
  "answers": "پاسخ می‌دهد"
  "does not answer": "پاسخ نمی‌دهد"
  "Up": "در دسترس"
  "Partly harvested": "برداشت ناقص"
  "Down": "از دسترس خارج"
  "Blocked": "مسدود"
  "Not OAI-PMH": "غیر OAI-PMH"
  "Passes": "قبول"
  "Passes with warnings": "قبول با هشدار"
  "Fails": "مردود"
  "Could not be tested": "آزموده نشد"
  "Subject area": "حوزهٔ موضوعی"
  "Dewey class": "ردهٔ دیویی"
  "Linked with": "پیوسته با"
  "Aggregator": "گردآورنده"
  "Claimed convention": "قرارداد اعلام‌شده"
  "Identifiers seen": "شناسه‌های دیده‌شده"
  "Decade": "دهه"
  "Thesis": "پایان‌نامه"
  "Conference paper": "مقالهٔ همایش"
  "Book chapter": "فصل کتاب"
  "Article": "مقاله"
  "Report": "گزارش"
  "Map": "نقشه"
  "Musical score": "نت موسیقی"
  "Manuscript": "نسخهٔ خطی"
  "Periodical": "نشریه"
  "Video": "ویدئو"
  "Sound": "صدا"
  "Dataset": "داده‌گان"
  "Book": "کتاب"
  "Image": "تصویر"
  "Archival material": "سند بایگانی"
  "Object": "شیء"
  "Text": "متن"
  "name": "نام"
  "title": "عنوان"
  "subject": "موضوع"
  "description": "توصیف"
  "creator": "پدیدآور"
  "date": "تاریخ"
  "type": "نوع"
  "language": "زبان"
  "rights": "حقوق"
  "identifier": "شناسه"
  "publisher": "ناشر"
  "a shell script": "اسکریپت پوسته"
  "can be imported again": "دوباره واردشدنی"
  "for your own program": "برای برنامهٔ خودتان"
  "for a spreadsheet": "برای صفحه‌گسترده"
  "Conformance report": "گزارش انطباق"
  "Checking…": "در حال بررسی…"
  "The six verbs, error codes, dates, set specs and resumption tokens. Only these checks can fail.":
    "شش فعل، کدهای خطا، تاریخ‌ها، کد مجموعه‌ها و توکن‌های ادامه. تنها این آزمون‌ها مردود می‌کنند."
  "How complete and how standard a sample of the records is.":
    "نمونهٔ رکوردها چه اندازه کامل و استاندارد است."
  "Whether the repository and its sets say what they hold.":
    "آیا مخزن و مجموعه‌هایش محتوای خود را می‌گویند."
  "A first look for DINI, OpenAIRE and Europeana. It is no certificate.":
    "نگاهی اولیه برای DINI، OpenAIRE و Europeana؛ گواهی نیست."
  "Not Found": "یافت نشد"
  "Bad Request": "درخواست نادرست"
  "Forbidden": "ممنوع"
  "Method Not Allowed": "روش غیرمجاز"
  "Request Entity Too Large": "درخواست بسیار بزرگ"
  "Unprocessable Entity": "انجام‌نشدنی"
  "Too Many Requests": "درخواست بیش از حد"
  "Internal Server Error": "خطای کارساز"
  "Service Unavailable": "خدمت در دسترس نیست"
  "Removed from your bag.": "از سبد حذف شد."
  "Format changed.": "قالب تغییر کرد."
  "The covered items are removed.": "موردهای پوشش‌داده حذف شد."
  "{0} repositories": "مخزن‌های {0}"
  "Untitled": "بدون عنوان"
  "Dewey classes (DINI)": "رده‌های دیویی (DINI)"
  "Document types (DINI)": "نوع مدرک (DINI)"
  "Publication status (DINI)": "وضعیت انتشار (DINI)"
  "Open access (DINI)": "دسترسی آزاد (DINI)"
  "OpenAIRE literature": "انتشارات OpenAIRE"
  "OpenAIRE data": "داده‌های OpenAIRE"
  "Computing, information and general works": "رایانه، اطلاعات و کلیات"
  "Philosophy and psychology": "فلسفه و روان‌شناسی"
  "Religion": "دین"
  "Social sciences": "علوم اجتماعی"
  "Science and mathematics": "علوم طبیعی و ریاضیات"
  "Technology and medicine": "فناوری و پزشکی"
  "Arts and recreation": "هنر و سرگرمی"
  "Literature": "ادبیات"
  "History and geography": "تاریخ و جغرافیا"

# Errors and warnings, which the program words in English first.

  # Dates
  "{0}, {1} UTC": "{0}، ساعت {1} به وقت جهانی"
  "{0} BCE": "{0} پیش از میلاد"

  # What a CQL query lacks
  "a boolean operator or sortBy": "یک عملگر منطقی یا sortBy"
  "a boolean operator or a closing parenthesis": "یک عملگر منطقی یا پرانتز بسته"
  "a sort key": "یک کلید مرتب‌سازی"
  "a prefix or the URI of a context set": "یک پیشوند یا URI یک مجموعهٔ بافت"
  "the URI of a context set": "نشانی URI یک مجموعهٔ بافت"
  "a search term": "یک عبارت جستجو"
  "the name of a modifier": "نام یک تعدیلگر"
  "the value of a modifier": "مقدار یک تعدیلگر"

  # Why a connection fails
  "connection refused": "اتصال رد شد"

  # The CQL indexes on the help page
  "text": "متن"
  "value": "مقدار"
  "number": "عدد"
  "constant": "ثابت"
  "Not available": "در دسترس نیست"
  "Every record": "همهٔ رکوردها"
  "Any text at all": "هر متنی"
  "When the repository's description last changed": "زمان آخرین تغییر توصیف مخزن"
  "The text of a set's description": "متن توصیف یک مجموعه"
  "A set's spec": "کد یک مجموعه"
  "A set's name": "نام یک مجموعه"
  "The text of a sample record": "متن یک رکورد نمونه"
  "A sample record's title": "عنوان یک رکورد نمونه"
  "A sample record's subjects": "موضوع‌های یک رکورد نمونه"
  "The text of the repository's Identify": "متن Identify مخزن"
  "The repository's base URL": "نشانی پایهٔ مخزن"
  "The identifier that the repository gives itself": "شناسه‌ای که مخزن به خود می‌دهد"
  "The repository's number of sets": "شمار مجموعه‌های مخزن"
  "When the repository was registered": "زمان ثبت مخزن"
  "The repository's host name": "نام میزبان مخزن"
  "The text of Identify, of a set or of a sample record": "متن Identify، یک مجموعه یا یک رکورد نمونه"
  "The repository's name": "نام مخزن"
  "The repository's description": "توصیف مخزن"
  "The repository's subjects, stated or derived": "موضوع‌های مخزن، اعلام‌شده یا استنباط‌شده"
  "A language of the repository's records": "یکی از زبان‌های رکوردهای مخزن"
  "The repository's base URL, identifier or id": "نشانی پایه، شناسه یا شناسهٔ درونی مخزن"
  "The repository's number of records": "شمار رکوردهای مخزن"
  "The repository's id": "شناسهٔ مخزن"
  "The set's name and description": "نام و توصیف مجموعه"
  "The set's name": "نام مجموعه"
  "The set's description": "توصیف مجموعه"
  "The set's subjects": "موضوع‌های مجموعه"
  "A language of the set's description": "یکی از زبان‌های توصیف مجموعه"
  "The set's spec": "کد مجموعه"
  "The set's number of records": "شمار رکوردهای مجموعه"
  "The repository's id, or id:spec for one set": "شناسهٔ مخزن، یا ⁦id:spec⁩ برای یک مجموعه"
  "Any text of the work": "هر متنی از اثر"
  "The title, and other titles": "عنوان و عنوان‌های دیگر"
  "The creators' names": "نام پدیدآوران"
  "The subjects": "موضوع‌ها"
  "The description or abstract": "توصیف یا چکیده"
  "The publisher": "ناشر"
  "The contributors' names": "نام همکاران"
  "The years of issue or creation": "سال‌های انتشار یا پدیدآمدن"
  "The type, in its normal form": "نوع، در شکل معیارش"
  "The format, extent or medium": "قالب، اندازه یا رسانه"
  "The identifiers and links, and the OAI identifier": "شناسه‌ها و پیوندها، و شناسهٔ OAI"
  "What it was taken from": "آنچه از آن برگرفته شده"
  "The language, in its normal form": "زبان، در شکل معیارش"
  "Related resources": "منابع مرتبط"
  "The places and times that it is about": "مکان‌ها و زمان‌هایی که به آن‌ها می‌پردازد"
  "The statements of rights": "بیانیه‌های حقوق"
  "The work's id, or an identifier of one of its copies": "شناسهٔ اثر، یا شناسهٔ یکی از نسخه‌هایش"
  "When the work came into the catalogue": "زمان ورود اثر به فهرستگان"

  # What a record lacks for Europeana; each follows "without"
  "a dc:title or a dc:description": "dc:title یا dc:description"
  "a dc:subject, dc:type, dc:coverage or dcterms:spatial": "dc:subject، dc:type، dc:coverage یا dcterms:spatial"
  "a dc:subject, dc:type, dcterms:spatial or dcterms:temporal":
    "dc:subject، dc:type، dcterms:spatial یا dcterms:temporal"
  "an edm:type of TEXT, IMAGE, SOUND, VIDEO or 3D": "edm:type با مقدار TEXT، IMAGE، SOUND، VIDEO یا ⁦3D⁩"
  "a dc:language, which TEXT needs": "dc:language، که برای TEXT لازم است"
  "an edm:rights": "edm:rights"
  "an edm:rights that Europeana accepts": "edm:rights پذیرفتنی برای Europeana"
  "an edm:dataProvider": "edm:dataProvider"
  "an edm:provider": "edm:provider"
  "a web address in edm:isShownAt or edm:isShownBy": "نشانی وب در edm:isShownAt یا edm:isShownBy"

  # What a set's spec means: Dewey classes, document types and stages of publication
  "Works in Dewey class {0}, {1}.": "آثار ردهٔ دیویی {0}، {1}."
  "preprints": "پیش‌چاپ‌ها"
  "working papers": "مقاله‌های کاری"
  "articles": "مقاله‌ها"
  "periodicals": "نشریه‌ها"
  "contributions to periodicals": "نوشته‌های نشریه‌ها"
  "issues of periodicals": "شماره‌های نشریه‌ها"
  "books": "کتاب‌ها"
  "parts of books": "بخش‌های کتاب"
  "manuscripts": "نسخه‌های خطی"
  "student papers": "کارهای دانشجویی"
  "bachelor's theses": "پایان‌نامه‌های کارشناسی"
  "master's theses": "پایان‌نامه‌های کارشناسی ارشد"
  "doctoral theses": "رساله‌های دکتری"
  "habilitation theses": "رساله‌های استادی"
  "conference contributions": "مقاله‌های همایش"
  "lectures": "سخنرانی‌ها"
  "reviews": "نقدها"
  "annotations": "حاشیه‌ها"
  "patents": "پروانه‌های اختراع"
  "reports": "گزارش‌ها"
  "sheet music": "نت‌های موسیقی"
  "sound recordings": "ضبط‌های صوتی"
  "images": "تصویرها"
  "films and videos": "فیلم‌ها و ویدئوها"
  "still images": "تصویرهای ثابت"
  "course materials": "مواد درسی"
  "websites": "وبگاه‌ها"
  "software": "نرم‌افزار"
  "maps": "نقشه‌ها"
  "research data": "داده‌های پژوهشی"
  "texts": "متن‌ها"
  "documents of no other type": "مدرک‌های دیگر"
  "draft": "پیش‌نویس"
  "submitted": "ارسال‌شده"
  "accepted": "پذیرفته‌شده"
  "published": "منتشرشده"
  "updated": "روزآمدشده"

  # The names of fields
  "owner's description": "توصیف مالک"
  "owner's subject": "موضوع از مالک"
  "owner's organisation": "سازمان مالک"
  "owner's website": "وبگاه مالک"
  "other title": "عنوان دیگر"
  "contributor": "همکار"
  "format": "قالب"
  "source": "منبع"
  "relation": "رابطه"
  "coverage": "پوشش"
  "abstract": "چکیده"

  # The page on the API
  "Programs can ask for all that these pages show. Reading needs no key.":
    "برنامه‌ها می‌توانند هر آنچه این صفحه‌ها نشان می‌دهند بخواهند. خواندن کلید نمی‌خواهد."
  "Fields may be added, but none is renamed. An error has a status of 400 or more, and its `detail` names the cause. Harvested text is plain text from strangers, so escape it before you show it.":
    "شاید فیلدهایی افزوده شود، اما نام هیچ‌کدام عوض نمی‌شود. خطا کد وضعیت 400 یا بیشتر دارد و `detail` علتش را می‌گوید. متن برداشت‌شده متن سادهٔ دیگران است، پس پیش از نمایش آن را کدگذاری کنید."
  "An example: the repositories that match “maps”": "یک نمونه: مخزن‌هایی که با «maps» می‌خوانند"
  "The OpenAPI description, with every field of every answer": "توصیف OpenAPI، با همهٔ فیلدهای هر پاسخ"
  "Find repositories and sets. Repeating one facet means “or”; different facets mean “and”.":
    "یافتن مخزن‌ها و مجموعه‌ها. تکرار یک پالایه یعنی «یا»؛ پالایه‌های گوناگون یعنی «و»."
  "All that is known of one repository.": "هر آنچه از یک مخزن دانسته است."
  "The records that the operator harvests in full. A work is one or more records, its copies, that describe the same thing.":
    "رکوردهایی که گرداننده کامل برداشت می‌کند. اثر یک یا چند رکورد است، یعنی نسخه‌هایش، که یک چیز را توصیف می‌کنند."
  "Bags": "سبدها"
  "Lists of things to harvest. Whoever knows a bag's id can change it; its share only reads it.":
    "فهرست چیزهایی برای برداشت. هر که شناسهٔ سبد را بداند می‌تواند آن را تغییر دهد؛ شناسهٔ هم‌رسانی فقط برای خواندن است."
  "Suggestions": "پیشنهادها"
  "Propose a repository.": "پیشنهاد یک مخزن."
  "Administration": "مدیریت"
  "What the operator can do. All answer 404 unless the server runs with `--admin-token-file`.":
    "کارهای گرداننده. همه 404 پاسخ می‌دهند، مگر کارساز با `--admin-token-file` اجرا شود."
  "About": "درباره"
  "This description.": "همین توصیف."
  "Words, as in the portal's search box. Its /help page gives the syntax.":
    "واژه‌ها، مانند کادر جستجوی درگاه. نحو آن در صفحهٔ ⁦/help⁩ آمده است."
  "A CQL query, in place of `q`.": "یک پرس‌وجوی CQL، به جای `q`."
  "`any` ranks whatever holds any of the words of `q`, such as a pasted citation.":
    "با `any` هر چه یکی از واژه‌های `q` را دارد رتبه می‌گیرد، مثلاً برای یک استناد چسبانده‌شده."
  "`false` matches `q` without the thesaurus. Quoted words and `cql` never use it unasked.":
    "با `false` مقدار `q` بی اصطلاحنامه جستجو می‌شود. واژه‌های درون گیومه و `cql` هرگز ناخواسته از آن استفاده نمی‌کنند."
  "Give each hit its `score`.": "به هر نتیجه `score` آن را بدهد."
  "Where to look for `q`.": "جایی که `q` جستجو شود."
  "Only the repository with this id, or its sets.": "فقط مخزنی با این شناسه، یا مجموعه‌هایش."
  "By default the query's own order, best match first.": "پیش‌فرض ترتیب خود پرس‌وجو است، نخست بهترین نتیجه."
  "Answer as the portal does: if no one part holds all the words of `q`, take what holds them in different parts.":
    "پاسخ مانند درگاه: اگر هیچ بخشی همهٔ واژه‌های `q` را ندارد، آنچه آن‌ها را در بخش‌های گوناگون دارد بیاید."
  "Hits to a page. More than 100 counts as 100.": "شمار نتایج هر صفحه. بیش از ۱۰۰ همان ۱۰۰ حساب می‌شود."
  "A subject's key, or a label of its concept in any language.": "کلید یک موضوع، یا نام مفهومش به هر زبان."
  "A concept of the built-in thesaurus with all below it, such as `medicine`.":
    "مفهومی از اصطلاحنامهٔ درونی با همهٔ زیرمفهوم‌هایش، مانند `medicine`."
  "A Dewey main class, such as `5xx`, or a division, such as `510`.":
    "یک ردهٔ اصلی دیویی، مانند `5xx`، یا یک بخش، مانند `510`."
  "A metadata prefix, such as `mods`.": "یک پیشوند فراداده، مانند `mods`."
  "A set's spec.": "کد یک مجموعه."
  "A domain of the base URL, such as `edu`.": "دامنه‌ای از نشانی پایه، مانند `edu`."
  "The id of a repository that it is linked with.": "شناسهٔ مخزنی که با آن پیوند دارد."
  "An ISO 639 code.": "یک کد ⁦ISO 639⁩."
  "An ISO 3166-1 code.": "یک کد ⁦ISO 3166-1⁩."
  "A platform, such as `dspace`.": "یک سکو، مانند `dspace`."
  "A collection's slug.": "نام کوتاه یک گردآیه."
  "How the last visit ended. Only this filter finds a URL that never gave an Identify.":
    "سرانجام آخرین بازدید. فقط این پالایه نشانی‌ای را می‌یابد که هرگز به Identify پاسخ نداده است."
  "Of the latest conformance report.": "از تازه‌ترین گزارش انطباق."
  "`yes` for those that repeat others' records.": "مقدار `yes` برای آن‌ها که رکوردهای دیگران را تکرار می‌کنند."
  "A set convention that it claims, such as `openaire`.": "قراردادی برای مجموعه‌ها که اعلام می‌کند، مانند `openaire`."
  "The protocol's version, such as `2.0`.": "نسخهٔ پروتکل، مانند `2.0`."
  "How it keeps deleted records: `no`, `transient` or `persistent`.":
    "شیوهٔ نگهداری رکوردهای حذف‌شده: `no`، `transient` یا `persistent`."
  "An encoding that it offers, such as `gzip`.": "کدگذاری‌ای که ارائه می‌کند، مانند `gzip`."
  "An XML namespace that it uses.": "یک فضای نام XML که به کار می‌برد."
  "A repository identifier seen in its records.": "شناسهٔ مخزنی که در رکوردهایش دیده شده است."
  "Search for repositories": "جستجوی مخزن‌ها"
  "Search for sets, across all repositories": "جستجوی مجموعه‌ها در همهٔ مخزن‌ها"
  "List one facet's values within a search": "فهرست مقدارهای یک پالایه در یک جستجو"
  "With `view=works`, one of the facets of `/works`, whose parameters then apply.":
    "با `view=works`، یکی از پالایه‌های `/works`، که آنگاه پارامترهایش به کار می‌رود."
  "What is selected.": "آنچه برگزیده می‌شود."
  "Only values whose text or label holds this.": "فقط مقدارهایی که متن یا برچسبشان این را دارد."
  "By name, from this text on.": "به ترتیب نام، از این متن به بعد."
  "List subjects and names of repositories that start with a text":
    "فهرست موضوع‌ها و نام مخزن‌هایی که با یک متن آغاز می‌شوند"
  "What has been typed. One Latin letter is too little.": "آنچه نوشته شده است. یک حرف لاتین کافی نیست."
  "Get a repository by its base URL": "دریافت مخزن با نشانی پایه‌اش"
  "Any spelling of a present or former base URL.": "هر املایی از نشانی پایهٔ کنونی یا پیشین."
  "Get a repository": "دریافت یک مخزن"
  "A repository's id. That of a merged one leads to the one that was kept.":
    "شناسهٔ یک مخزن. شناسهٔ مخزن ادغام‌شده به مخزنی که مانده می‌رسد."
  "List a repository's sets in tree order": "فهرست مجموعه‌های یک مخزن به ترتیب درختی"
  "The last answer's `next`.": "مقدار `next` در پاسخ پیشین."
  "Get one set": "دریافت یک مجموعه"
  "Get one sample record": "دریافت یک رکورد نمونه"
  "From a cell's `samples` or a match's `sample`.": "از `samples` یک خانه یا `sample` یک نتیجه."
  "List a repository's latest visits": "فهرست آخرین بازدیدهای یک مخزن"
  "Get a repository's latest conformance report": "دریافت تازه‌ترین گزارش انطباق یک مخزن"
  "Words, as in the portal's search box.": "واژه‌ها، مانند کادر جستجوی درگاه."
  "Answer as the portal does: if no work holds all the words of `q`, take those that hold any.":
    "پاسخ مانند درگاه: اگر هیچ اثری همهٔ واژه‌های `q` را ندارد، آن‌ها که یکی را دارند بیایند."
  "By default the best match first. `year` and `added` put the latest first.":
    "پیش‌فرض نخست بهترین نتیجه است. `year` و `added` تازه‌ترین را نخست می‌آورند."
  "Only works whose years end in this one or later.": "فقط آثاری که سال‌هایشان در این سال یا پس از آن پایان می‌یابد."
  "Only works whose years begin in this one or earlier.":
    "فقط آثاری که سال‌هایشان در این سال یا پیش از آن آغاز می‌شود."
  "A type, such as `thesis`.": "یک نوع، مانند `thesis`."
  "Its first year, such as `1920`.": "سال نخستش، مانند `1920`."
  "A name, in either order.": "یک نام، به هر ترتیب."
  "The id of a repository that has a copy.": "شناسهٔ مخزنی که نسخه‌ای دارد."
  "The id of a source that brings a copy.": "شناسهٔ منبعی که نسخه‌ای می‌آورد."
  "`open`, `embargoed`, `restricted` or `closed`.": "`open`، `embargoed`، `restricted` یا `closed`."
  "A licence's URI.": "نشانی URI یک مجوز."
  "Get a work with its copies": "دریافت یک اثر با نسخه‌هایش"
  "A work's id. That of a merged one leads to the one that was kept.":
    "شناسهٔ یک اثر. شناسهٔ اثر ادغام‌شده به اثری که مانده می‌رسد."
  "List all collections": "فهرست همهٔ گردآیه‌ها"
  "Get a collection": "دریافت یک گردآیه"
  "To list its repositories, search with the `collection` filter.":
    "برای فهرست مخزن‌هایش با پالایهٔ `collection` جستجو کنید."
  "Make an empty bag": "ساختن سبد خالی"
  "Get a bag": "دریافت یک سبد"
  "A bag's secret id.": "شناسهٔ محرمانهٔ یک سبد."
  "Add a repository or a set": "افزودن یک مخزن یا مجموعه"
  "A repository's id or any of its URLs.": "شناسهٔ یک مخزن یا یکی از نشانی‌هایش."
  "A spec. Without one, the whole repository.": "کد یک مجموعه. بی آن، کل مخزن."
  "By default oai_dc, or the repository's first if it lacks that.":
    "پیش‌فرض oai_dc است، یا اگر مخزن آن را ندارد، نخستین قالبش."
  "Remove all items": "حذف همهٔ موارد"
  "An item's id.": "شناسهٔ یک مورد."
  "Change an item's format": "تغییر قالب یک مورد"
  "Remove an item": "حذف یک مورد"
  "Add all hits of a search": "افزودن همهٔ نتایج یک جستجو"
  "Add a repository's matching sets in its place, if it has any.":
    "به جای مخزن، مجموعه‌های منطبقش افزوده شود، اگر دارد."
  "Add the items of an XML export": "افزودن موارد یک خروجی XML"
  "Of a crontab.": "برای crontab."
  "Export a bag": "خروجی گرفتن از سبد"
  "Get a bag by its read-only id": "دریافت سبد با شناسهٔ فقط‌خواندنی"
  "A bag's read-only id.": "شناسهٔ فقط‌خواندنی یک سبد."
  "Export a bag by its read-only id": "خروجی گرفتن از سبد با شناسهٔ فقط‌خواندنی"
  "The URL is a base URL or a home page. It must be public, and lead to an Identify within 25 seconds.":
    "نشانی، نشانی پایه یا صفحهٔ اصلی است. باید عمومی باشد و در ۲۵ ثانیه به Identify برسد."
  "For the operator only.": "فقط برای گرداننده."
  "See what the harvester is doing": "دیدن کار کنونی برداشتگر"
  "List the repositories that are not up": "فهرست مخزن‌هایی که درست کار نمی‌کنند"
  "More than 100 counts as 100.": "بیش از ۱۰۰ همان ۱۰۰ حساب می‌شود."
  "Visit URLs": "بازدید از نشانی‌ها"
  "They may be private. If one is malformed or removed, none is queued.":
    "می‌توانند خصوصی باشند. اگر یکی بدساخت یا حذف‌شده باشد، هیچ‌کدام در صف نمی‌رود."
  "Visit a registered repository now": "بازدید فوری از یک مخزن ثبت‌شده"
  "Drop a duplicate, whose id and URLs then lead to the other":
    "حذف یک تکراری، که سپس شناسه و نشانی‌هایش به دیگری می‌رسند"
  "List the URLs that are kept out": "فهرست نشانی‌های کنارگذاشته"
  "Delete a repository, and keep it out whoever names it": "حذف یک مخزن و کنار گذاشتن آن، هر که نامش را ببرد"
  "Lift a removal, and visit the URL": "لغو حذف و بازدید از نشانی"
  "List the suggestions that wait": "فهرست پیشنهادهای در انتظار"
  "Approve a suggestion": "پذیرش یک پیشنهاد"
  "A suggestion's id.": "شناسهٔ یک پیشنهاد."
  "Reject a suggestion": "رد یک پیشنهاد"
  "End an owner's claim, and delete the owner's notes": "پایان دادن به ادعای مالک و حذف یادداشت‌هایش"
  "Give a collection a curator, in place of any earlier one": "گماشتن مسئول برای گردآیه، به جای مسئول پیشین"
  "Revoke a curator's secret": "ابطال رمز یک مسئول"
  "Get this description": "دریافت همین توصیف"

# Errors, warnings and reasons. The English says what a value is, as in {0:date}; write only {0} for it.
# A value whose kind is a noun, as in {0:record}, is one of the counts above, with its noun.
sentences:
  "The registry holds nothing at this address.": "سامانه در این نشانی چیزی ندارد."
  "No repository has the id {0}.": "هیچ مخزنی شناسهٔ {0} ندارد."
  "There is no collection {0}.": "گردآیهٔ {0} وجود ندارد."
  "The repository has no set {0}. It may have been removed there.":
    "مخزن مجموعهٔ {0} را ندارد. شاید حذف شده باشد."
  "There is no such bag. One that is not used for a year expires.":
    "چنین سبدی نیست. سبد پس از یک سال بی‌استفاده ماندن منقضی می‌شود."
  "Something went wrong on the server. The cause is in its log.":
    "در کارساز خطایی رخ داد. علت در گزارش آن است."
  "The registry is starting and its index is not ready yet. Try again in a moment.":
    "سامانه در حال راه‌اندازی است. کمی بعد دوباره بکوشید."
  "Try again in {0:number} seconds.": "{0} ثانیهٔ دیگر دوباره بکوشید."
  "The query has {0:number} characters; the limit is {1:number}.": "پرس‌وجو {0} نویسه دارد؛ حد آن {1} است."
  "The search took longer than the limit of {0}. Try fewer or rarer words.":
    "جستجو بیش از {0} طول کشید. واژه‌های کمتر یا نادرتر را بیازمایید."
  "The address did not answer Identify.": "نشانی به Identify پاسخ نداد."
  "Choose a file to import.": "پرونده‌ای برای درون‌بری برگزینید."
  "The repository has been down since {0:date}.": "مخزن از {0} در دسترس نیست."
  "The repository has been refusing harvesters since {0:date}.": "مخزن از {0} برداشتگرها را نمی‌پذیرد."
  "The repository has been answering with something other than OAI-PMH since {0:date}.":
    "مخزن از {0} با OAI-PMH پاسخ نمی‌دهد."
  "This is a static repository: one file, which takes no requests. Download it from its base URL, or harvest it through a gateway.":
    "این مخزن ایستاست: تنها یک پرونده. آن را از نشانی پایه بگیرید یا از راه دروازه برداشت کنید."
  "The repository speaks version 1 of OAI-PMH, which most harvesters cannot read.":
    "مخزن نسخهٔ ۱ OAI-PMH را دارد که بیشتر برداشتگرها نمی‌خوانند."
  "The bag holds this twice, since two repositories turned out to be one.":
    "این دو بار در سبد است، زیرا دو مخزن یکی از آب درآمدند."
  "Already covered: the whole repository is in the bag in this format.":
    "پوشش داده شده: کل مخزن در این قالب در سبد است."
  "Already covered: its parent set {0} is in the bag in this format.":
    "پوشش داده شده: مجموعهٔ مادر {0} در این قالب در سبد است."
  "The repository has been removed from the registry.": "مخزن از سامانه حذف شده است."
  "The repository no longer lists this set.": "مخزن دیگر این مجموعه را ندارد."
  "The repository no longer offers the format {0}.": "مخزن دیگر قالب {0} را ارائه نمی‌کند."
  "This aggregator repeats records of {0}, also in the bag. You may get them twice.":
    "این گردآورنده رکوردهای {0} را، که آن هم در سبد است، تکرار می‌کند. شاید دو بار دریافتشان کنید."
  "No work has the id {0}.": "هیچ اثری شناسهٔ {0} ندارد."
  "Give the repository's base URL, such as https://example.org/oai.":
    "نشانی پایهٔ مخزن را وارد کنید، مانند \u2066https://example.org/oai\u2069."
  "That is a private address. Only public ones can be checked here; the command “oaiscout check” takes any.":
    "این نشانی خصوصی است. اینجا فقط نشانی‌های عمومی بررسی می‌شوند؛ فرمان «oaiscout check» هر نشانی را می‌پذیرد."
  "The file is not XML. Only a bag's XML export can be imported.":
    "این پرونده XML نیست. فقط خروجی XML یک سبد را می‌توان وارد کرد."
  "The bag already holds this in the format {0}.": "این مورد با قالب {0} از پیش در سبد هست."
  "That would make {0:number} items or more, and a bag holds at most {1:number}. Choose fewer, or whole repositories in place of their sets.":
    "شمار موارد به {0} یا بیشتر می‌رسد و سبد حداکثر {1} مورد جا دارد. موارد کمتر یا کل مخزن‌ها را برگزینید."
  "Only the entry’s owner can do that. Sign in, or claim the entry.":
    "فقط مالک مدخل می‌تواند این کار را بکند. وارد شوید یا مالکیت مدخل را ادعا کنید."
  "Only the collection’s curator can do that. Sign in first.":
    "فقط مسئول گردآیه می‌تواند این کار را بکند. نخست وارد شوید."
  "That secret does not open this entry. A later claim may have replaced it, or the repository may have moved.":
    "این رمز مدخل را باز نمی‌کند. شاید ادعای تازه‌تری جای آن را گرفته یا مخزن جابه‌جا شده باشد."
  "That secret does not open this collection. The operator may have revoked or replaced it.":
    "این رمز گردآیه را باز نمی‌کند. شاید گرداننده آن را باطل یا عوض کرده باشد."
  "Tick the box to confirm that the entry is to be withdrawn.": "برای تأیید حذف مدخل، کادر را علامت بزنید."

  # Queries
  "This parenthesis closes nothing.": "این پرانتز چیزی را نمی‌بندد."
  "This parenthesis is never closed.": "این پرانتز بسته نشده است."
  "This quote is never closed.": "این گیومه بسته نشده است."
  "Parentheses are nested more than {0:number} deep.": "پرانتزها بیش از {0} سطح تودرتو هستند."
  "Expected a search term after the index {0} and the relation {1}; a term of several words needs quotes.":
    "پس از نمایهٔ {0} و رابطهٔ {1} عبارت جستجو لازم است؛ عبارت چندواژه‌ای گیومه می‌خواهد."
  "Expected {0:text}, but the query ends.": "پرس‌وجو ناتمام است. آنچه لازم است: {0}."
  "Expected {0:text}, not a parenthesis.": "اینجا جای پرانتز نیست. آنچه لازم است: {0}."
  "Expected {0:text}, not a slash; a term that holds one needs quotes.":
    "عبارتی که خط مورب دارد گیومه می‌خواهد. آنچه لازم است: {0}."
  "Expected {0:text}, not {1}; a term of several words needs quotes.":
    "اینجا جای {1} نیست؛ عبارت چندواژه‌ای گیومه می‌خواهد. آنچه لازم است: {0}."
  "Expected {0:text}, not {1}.": "اینجا جای {1} نیست. آنچه لازم است: {0}."
  "The query has too many clauses and words; the limit is {0:number}.":
    "بندها و واژه‌های پرس‌وجو بیش از اندازه است؛ حد آن {0} است."
  "The query has too many words; the limit is {0:number}.": "واژه‌های پرس‌وجو بیش از اندازه است؛ حد آن {0} است."
  "The query has too many filters; the limit is {0:number}.": "پالایه‌های پرس‌وجو بیش از اندازه است؛ حد آن {0} است."
  "{0} takes no modifiers.": "{0} تعدیلگر نمی‌پذیرد."
  "A term of several words needs quotes.": "عبارت چندواژه‌ای گیومه می‌خواهد."
  "The relation {0} is not supported; {1} takes {2}.": "رابطهٔ {0} پشتیبانی نمی‌شود؛ {1} این‌ها را می‌پذیرد: {2}."
  "{0} does not take the relation {1}, only {2}.": "{0} رابطهٔ {1} را نمی‌پذیرد، فقط {2}."
  "{0} does not take the modifier {1}, only {2}.": "{0} تعدیلگر {1} را نمی‌پذیرد، فقط {2}."
  "\"prox\" does not take the modifier {0}, only distance, unit, ordered and unordered.":
    "«prox» تعدیلگر {0} را نمی‌پذیرد، فقط distance، unit، ordered و unordered."
  "The modifier {0} takes no value.": "تعدیلگر {0} مقدار نمی‌پذیرد."
  "The modifiers {0} and {1} cannot be combined.": "تعدیلگرهای {0} و {1} با هم به کار نمی‌روند."
  "The search term is empty.": "عبارت جستجو خالی است."
  "The term {0} has no letter or digit to search for.": "عبارت {0} حرف یا رقمی برای جستجو ندارد."
  "A term that must match a whole value takes no anchor; write \\^ for the character.":
    "عبارتی که باید با کل مقدار بخواند لنگر نمی‌پذیرد؛ برای خود نویسه ⁦\\^⁩ بنویسید."
  "An anchor must start the first word or end the last; write \\^ for the character.":
    "لنگر باید پیش از واژهٔ نخست یا پس از واژهٔ آخر بیاید؛ برای خود نویسه ⁦\\^⁩ بنویسید."
  "A backslash can only come before * ? ^ \" or another backslash.":
    "خط مورب وارونه فقط پیش از ⁦* ? ^ \"⁩ یا خط مورب وارونهٔ دیگر می‌آید."
  "The context set {0} is not supported. The context sets are {1}.":
    "مجموعهٔ بافت {0} پشتیبانی نمی‌شود. مجموعه‌های بافت این‌ها هستند: {1}."
  "There is no context set {0}. The context sets are {1}.":
    "مجموعهٔ بافت {0} وجود ندارد. مجموعه‌های بافت این‌ها هستند: {1}."
  "Result sets are not kept; send the query again.": "مجموعهٔ نتایج نگه داشته نمی‌شود؛ پرس‌وجو را دوباره بفرستید."
  "There is no index {0}.": "نمایهٔ {0} وجود ندارد."
  "Did you mean {0}?": "منظورتان {0} بود؟"
  "The indexes are {0}.": "نمایه‌ها این‌ها هستند: {0}."
  "Each side of \"prox\" must be a word or a phrase in a text index, or several joined by \"or\" or \"any\".":
    "هر سوی «prox» باید واژه یا عبارتی در یک نمایهٔ متنی باشد، یا چند تا که با «or» یا «any» پیوسته‌اند."
  "\"prox\" cannot use the thesaurus; use /stem, or \"and\".":
    "«prox» نمی‌تواند از اصطلاحنامه استفاده کند؛ ⁦/stem⁩ یا «and» را به کار ببرید."
  "Both sides of \"prox\" must search the same index.": "دو سوی «prox» باید در یک نمایه جستجو کنند."
  "The only unit of distance is unit=word.": "تنها یکای فاصله ⁦unit=word⁩ است."
  "\"prox\" takes one distance, one unit and one order.": "«prox» یک فاصله، یک یکا و یک ترتیب می‌پذیرد."
  "A distance needs a comparison and a number, as in distance<=3.":
    "فاصله یک مقایسه و یک عدد می‌خواهد، مانند ⁦distance<=3⁩."
  "No two words have a distance {0} {1}: it is a whole number, and 1 for neighbors.":
    "هیچ دو واژه‌ای فاصلهٔ ⁦{0} {1}⁩ ندارند: فاصله عددی صحیح است و برای دو واژهٔ همسایه ۱ است."
  "\"within\" needs two values in quotes, the lower first.": "«within» دو مقدار در گیومه می‌خواهد، نخست مقدار کوچک‌تر."
  "{0} takes a year such as 1920, not {1}.": "{0} سالی مانند 1920 می‌پذیرد، نه {1}."
  "{0} takes a whole number of at most 18 digits, not {1}.": "{0} عدد صحیحی با حداکثر ۱۸ رقم می‌پذیرد، نه {1}."
  "{0} takes a date such as 2024, 2024-05, 2024-05-31 or 2024-05-31T12:00:00Z, not {1}.":
    "{0} تاریخی مانند ⁦2024⁩، ⁦2024-05⁩، ⁦2024-05-31⁩ یا ⁦2024-05-31T12:00:00Z⁩ می‌پذیرد، نه {1}."
  "There are too many sort keys; the limit is {0:number}.": "کلیدهای مرتب‌سازی بیش از اندازه است؛ حد آن {0} است."
  "Sorting always ignores case.": "مرتب‌سازی هرگز بزرگی و کوچکی حروف را در نظر نمی‌گیرد."
  "The sort modifier {0} is not supported.": "تعدیلگر مرتب‌سازی {0} پشتیبانی نمی‌شود."
  "Records with no value come last, or with missingOmit are left out.":
    "رکوردهای بی‌مقدار در پایان می‌آیند، یا با missingOmit کنار گذاشته می‌شوند."
  "Records cannot be sorted by {0}, only by {1}.": "رکوردها بر پایهٔ {0} مرتب نمی‌شوند، فقط بر پایهٔ {1}."
  "The catalogue cannot be searched now.": "اکنون نمی‌توان در فهرستگان جستجو کرد."
  "This catalogue's index is in OpenSearch, whose scores cannot be explained.":
    "نمایهٔ این فهرستگان در OpenSearch است و امتیازهای آن را نمی‌توان توضیح داد."
  "view={0} cannot be used here.": "⁦view={0}⁩ اینجا به کار نمی‌رود."
  "A saved query must be URL parameters, such as q=maps&format=mods.":
    "جستجوی ذخیره‌شده باید پارامترهای نشانی باشد، مانند ⁦q=maps&format=mods⁩."
  "A saved query cannot select by collection; put one collection inside the other instead.":
    "جستجوی ذخیره‌شده نمی‌تواند بر پایهٔ گردآیه برگزیند؛ به جای آن یک گردآیه را درون دیگری بگذارید."
  "view must be repositories, sets or works, not {0}.": "پارامتر view باید repositories، sets یا works باشد، نه {0}."
  "match must be all or any, not {0}.": "پارامتر match باید all یا any باشد، نه {0}."
  "in must be identify, sets or records, not {0}.": "پارامتر in باید identify، sets یا records باشد، نه {0}."
  "order must be count or name, not {0}.": "پارامتر order باید count یا name باشد، نه {0}."
  "sort must be one of {0}, not {1}.": "پارامتر sort باید یکی از {0} باشد، نه {1}."
  "year_from, {0}, is later than year_to, {1}.": "سال آغاز، {0}، پس از سال پایان، {1}، است."
  "{0} must be a year such as 1920, not {1}.": "{0} باید سالی مانند 1920 باشد، نه {1}."
  "{0} must be true or false, not {1}.": "{0} باید true یا false باشد، نه {1}."
  "{0} must be a whole number from 1 up, not {1}.": "{0} باید عدد صحیحی از ۱ به بالا باشد، نه {1}."
  "There is no facet {0} of {1}.": "برای ⁦view={1}⁩ پالایهٔ {0} وجود ندارد."

  # Refusals
  "Try again in a second.": "یک ثانیهٔ دیگر دوباره بکوشید."
  "Try again in {0:minute}.": "{0} دیگر دوباره بکوشید."
  "Your address has reached the limit of {0:request} a minute.": "نشانی شما به حد {0} در دقیقه رسیده است."
  "Your address has reached the limit of {0:number} wrong secrets an hour.":
    "نشانی شما به حد {0} رمز نادرست در ساعت رسیده است."
  "Your address has reached the limit of {0:number} new bags an hour.":
    "نشانی شما به حد {0} سبد تازه در ساعت رسیده است."
  "Your address has reached the limit of {0:number} suggestions an hour.":
    "نشانی شما به حد {0} پیشنهاد در ساعت رسیده است."
  "Your address has reached the limit of {0:number} tries to prove a claim an hour.":
    "نشانی شما به حد {0} تلاش برای اثبات مالکیت در ساعت رسیده است."
  "Your address has reached the limit of {0:number} live checks an hour.":
    "نشانی شما به حد {0} بررسی در ساعت رسیده است."
  "The request is larger than the limit of {0:number} KiB.": "درخواست از حد {0} کیلوبایت بزرگ‌تر است."
  "The request was cancelled.": "درخواست لغو شد."
  "The request came from a page on another site, which may not change anything here.":
    "درخواست از وبگاه دیگری آمد که اجازهٔ تغییر چیزی را در اینجا ندارد."
  "The registry is short of disk space, and takes nothing new for now.":
    "فضای دیسک سامانه کم است و فعلاً چیز تازه‌ای نمی‌پذیرد."
  "The request's body cannot be read: {0:text}.": "بدنهٔ درخواست خوانا نیست: {0}."
  "The address has a malformed parameter: {0:text}.": "نشانی پارامتری بدساخت دارد: {0}."
  "This address takes only {0}.": "این نشانی فقط {0} را می‌پذیرد."
  "That cannot be done from this page.": "این کار از این صفحه شدنی نیست."
  "The catalogue has no source with the id {0}.": "فهرستگان منبعی با شناسهٔ {0} ندارد."
  "There is no such check. Only the latest ones are kept.": "چنین بررسی‌ای نیست. فقط تازه‌ترین‌ها نگه داشته می‌شوند."
  "The spec parameter must name a set.": "پارامتر spec باید مجموعه‌ای را نام ببرد."
  "The registry holds no such sample. A later visit may have replaced it.":
    "سامانه چنین نمونه‌ای ندارد. شاید بازدید تازه‌تری آن را جایگزین کرده باشد."
  "This URL has never given an Identify.": "این نشانی هرگز به Identify پاسخ نداده است."
  "Its source may have withdrawn it.": "شاید منبعش آن را پس گرفته باشد."
  "This work has no copy {0}.": "این اثر نسخهٔ {0} را ندارد."
  "That is not an OAI identifier. One has three parts, as in oai:repository.example.org:123.":
    "این شناسهٔ OAI نیست. چنین شناسه‌ای سه بخش دارد، مانند ⁦oai:repository.example.org:123⁩."
  "No repository in the registry is known to give identifiers like this one.":
    "هیچ مخزنی در سامانه به دادن چنین شناسه‌هایی شناخته نیست."

  # The bag
  "The bag has no such item.": "سبد چنین موردی ندارد."
  "Name a repository, by its id or its base URL.": "مخزنی را با شناسه یا نشانی پایه‌اش نام ببرید."
  "The registry has no repository {0}.": "سامانه مخزن {0} را ندارد."
  "{0} has never answered as an OAI-PMH repository.": "{0} هرگز همچون مخزن OAI-PMH پاسخ نداده است."
  "{0} has no set {1}.": "{0} مجموعهٔ {1} را ندارد."
  "{0} does not offer the format {1}. It offers {2}.": "{0} قالب {1} را ارائه نمی‌کند. قالب‌هایش این‌ها هستند: {2}."
  "Name a format.": "قالبی را نام ببرید."
  "This aggregator repeats records of {0} and {1:number} more, also in the bag. You may get them twice.":
    "این گردآورنده رکوردهای {0} و {1} مخزن دیگر را، که آن‌ها هم در سبدند، تکرار می‌کند. شاید دو بار دریافتشان کنید."
  "The kind of export must be one of {0}, not {1}.": "نوع خروجی باید یکی از {0} باشد، نه {1}."
  "The schedule must be one of {0}, not {1}.": "زمان‌بندی باید یکی از {0} باشد، نه {1}."
  "The harvester must be one of {0}, not {1}.": "برداشتگر باید یکی از {0} باشد، نه {1}."
  "Too many bags are being imported just now.": "اکنون سبدهای بسیاری در حال درون‌بری است."
  "The file has more markup than a full bag of {0:item}.": "پرونده از یک سبد پر با {0} هم بیشتر نشانه‌گذاری دارد."
  "The file is not a bag's XML export: its root element is <{0}>, not <bag>.":
    "پرونده خروجی XML یک سبد نیست: عنصر ریشه‌اش ⁦<{0}>⁩ است، نه ⁦<bag>⁩."
  "The bag is in the namespace {0}, and this release reads only {1}.":
    "سبد در فضای نام {0} است و این نسخه فقط {1} را می‌خواند."
  "The file is not well-formed XML.": "پرونده XML خوش‌ساخت نیست."
  "Element {0:number} of the bag is <{1}>, not <item>.": "عنصر {0} سبد ⁦<{1}>⁩ است، نه ⁦<item>⁩."
  "Item {0:number} has an unknown attribute, {1}.": "مورد {0} صفت ناشناختهٔ {1} را دارد."
  "Item {0:number} has more than one <{1}>. Give each an item of its own.":
    "مورد {0} بیش از یک ⁦<{1}>⁩ دارد. برای هر کدام موردی جدا بسازید."
  "Item {0:number} has an unknown element, <{1}>. An item takes baseURL, metadataPrefix and setSpec.":
    "مورد {0} عنصر ناشناختهٔ ⁦<{1}>⁩ را دارد. هر مورد baseURL، metadataPrefix و setSpec را می‌پذیرد."
  "Item {0:number} has no <baseURL>.": "مورد {0} ⁦<baseURL>⁩ ندارد."

  # Collections
  "Repositories that appear to run {0}.": "مخزن‌هایی که به نظر می‌رسد {0} را به کار می‌برند."
  "The registry has no repository “{0}”. Harvest it first.": "سامانه مخزن «{0}» را ندارد. نخست باید برداشت شود."
  "“{0}” was not picked for “{1}”. If it is in there, then by the saved query or by a collection inside.":
    "«{0}» برای «{1}» برگزیده نشده بود. اگر در آن است، از راه جستجوی ذخیره‌شده یا یک زیرگردآیه است."
  "That search cannot be saved.": "این جستجو را نمی‌توان ذخیره کرد."
  "“{0}” is a platform's collection, which keeps itself and cannot be changed.":
    "«{0}» گردآیهٔ یک سکو است که خودکار نگهداری می‌شود و تغییرپذیر نیست."
  "A collection needs a name.": "گردآیه نام می‌خواهد."
  "A collection's name has at most {0:character}.": "نام گردآیه حداکثر {0} دارد."
  "A collection's description has at most {0:character}.": "توصیف گردآیه حداکثر {0} دارد."
  "“{0}” is no parameter of a search. Write a saved query like q=maps&format=mods, or give the address of a results page.":
    "«{0}» پارامتر جستجو نیست. چیزی مانند ⁦q=maps&format=mods⁩ بنویسید یا نشانی یک صفحهٔ نتایج را بدهید."
  "Name at least one repository.": "دست‌کم یک مخزن را نام ببرید."

  # Suggestions, checks and owners
  "That is not a URL.": "این نشانی وب نیست."
  "That is not an http or https URL.": "این نشانی http یا https نیست."
  "That is not a URL: it names no host.": "این نشانی وب نیست: نام میزبان ندارد."
  "That is not a URL: its host name is malformed.": "این نشانی وب نیست: نام میزبانش بدساخت است."
  "That is not a URL: longer than {0:number} bytes.": "این نشانی وب نیست: از {0} بایت بلندتر است."
  "Too many checks are under way.": "بررسی‌های بسیاری در جریان است."
  "The repository answers too slowly for a check here, which may take ten minutes. The command “oaiscout check” has no such limit.":
    "مخزن برای بررسی در اینجا، که حداکثر ده دقیقه است، بسیار کند پاسخ می‌دهد. فرمان «oaiscout check» چنین حدی ندارد."
  "This browser has not begun a claim, or has not kept its cookie. Get a token first.":
    "این مرورگر ادعایی را آغاز نکرده یا کوکی آن را نگه نداشته است. نخست توکن بگیرید."
  "The repository did not answer Identify.": "مخزن به Identify پاسخ نداد."
  "The repository has moved to {0}. Claim it once the registry's next visit has followed it there.":
    "مخزن به {0} جابه‌جا شده است. پس از آنکه بازدید بعدی سامانه آن را در آنجا یافت، مالکیتش را ادعا کنید."
  "Identify answered, but the token is not in it. If the repository caches its answers, clear that cache.":
    "پاسخ Identify رسید، اما توکن در آن نیست. اگر مخزن پاسخ‌هایش را در حافظهٔ نهان نگه می‌دارد، آن را پاک کنید."
  "{0} could not be read.": "{0} خوانده نشد."
  "{0} redirects to another host. The file must be on the repository's own.":
    "{0} به میزبان دیگری تغییر مسیر می‌دهد. پرونده باید روی میزبان خود مخزن باشد."
  "{0} was read, but the token is not in it.": "{0} خوانده شد، اما توکن در آن نیست."
  "An owner can ask for one visit an hour.": "مالک می‌تواند ساعتی یک بازدید بخواهد."
  "The organisation has at most {0:character}.": "نام سازمان حداکثر {0} دارد."
  "Give at most {0:number} subjects.": "حداکثر {0} موضوع بدهید."
  "A subject has at most {0:character}. Put each on a line of its own.":
    "هر موضوع حداکثر {0} دارد. هر کدام را در سطری جدا بنویسید."
  "The description has {0:character}, and may have at most {1:number}.": "توصیف {0} دارد و حد آن {1} است."
  "The note has {0:character}, and may have at most {1:number}.": "یادداشت {0} دارد و حد آن {1} است."
  "The website must be an address such as https://example.org/, with no password in it.":
    "وبگاه باید نشانی‌ای مانند ⁦https://example.org/⁩ و بی‌گذرواژه باشد."
  "The repository has no set “{0}”.": "مخزن مجموعهٔ «{0}» را ندارد."
  "An entry holds at most {0:number} notes. Describe further sets in the repository itself, by setDescription.":
    "هر مدخل حداکثر {0} یادداشت جا دارد. مجموعه‌های دیگر را در خود مخزن با setDescription توصیف کنید."
  "The registry is asking too many repositories just now.": "سامانه اکنون از مخزن‌های بسیاری پرس‌وجو می‌کند."
  "No answer came within {0}.": "در {0} پاسخی نرسید."
  "The search of its site for an endpoint ran out of time.": "زمان جستجوی نقطهٔ دسترسی در وبگاهش به پایان رسید."
  "Its links and the usual paths lead to no endpoint either.": "پیوندهایش و مسیرهای معمول هم به نقطهٔ دسترسی نمی‌رسند."
  "This repository was removed from the registry. Only the registry's operator can let it in again.":
    "این مخزن از سامانه حذف شده است. فقط گرداننده می‌تواند دوباره آن را بپذیرد."
  "Too many suggestions are waiting.": "پیشنهادهای بسیاری در انتظار است."

  # Why a request to a repository failed
  "After a redirect,": "پس از تغییر مسیر:"
  "The host {0} has a private address, which only the operator may name.":
    "میزبان {0} نشانی خصوصی دارد که فقط گرداننده می‌تواند آن را وارد کند."
  "The host {0} asks, by Retry-After, not to be called before {1:date} {2} UTC.":
    "میزبان {0} با Retry-After خواسته است پیش از {1}، ساعت {2} به وقت جهانی، فراخوانده نشود."
  "The URL is malformed.": "نشانی بدساخت است."
  "It is not an http or https URL.": "نشانی http یا https نیست."
  "The proxy cannot be reached: {0:text}.": "پیشکار در دسترس نیست: {0}."
  "The host name {0} is not in the DNS.": "نام میزبان {0} در DNS نیست."
  "The DNS gives no answer for {0}.": "سامانهٔ DNS برای {0} پاسخی نمی‌دهد."
  "No connection to {0} can be made: {1:text}.": "اتصال به {0} برقرار نمی‌شود: {1}."
  "It gives no answer within the time limit of {0}.": "در مهلت {0} پاسخی نمی‌دهد."
  "Its TLS certificate is for another host name.": "گواهی TLS آن برای میزبان دیگری است."
  "Its TLS certificate is self-signed, from an unknown authority, or lacks an intermediate certificate.":
    "گواهی TLS آن خودامضا یا از مرجعی ناشناخته است، یا گواهی میانی ندارد."
  "Its TLS certificate has expired, or is not valid yet.": "گواهی TLS آن منقضی شده یا هنوز معتبر نیست."
  "Its TLS certificate is not valid: {0:text}.": "گواهی TLS آن معتبر نیست: {0}."
  "No TLS connection can be made: {0:text}.": "اتصال TLS برقرار نمی‌شود: {0}."
  "It closes the connection without an answer.": "اتصال را بی‌پاسخ می‌بندد."
  "The connection fails: {0:text}.": "اتصال شکست می‌خورد: {0}."
  "Its answer is larger than the size limit of {0:number} MiB.": "پاسخش از حد {0} مگابایت بزرگ‌تر است."
  "Its answer does not end within the time limit of {0}.": "پاسخش در مهلت {0} به پایان نمی‌رسد."
  "The connection breaks off in the middle of the answer.": "اتصال در میانهٔ پاسخ قطع می‌شود."
  "Its compressed answer cannot be decoded.": "پاسخ فشرده‌اش باز نمی‌شود."
  "A bot wall ({0}) answers with a challenge; the site should exempt this path from it.":
    "یک سد ربات ({0}) با چالش پاسخ می‌دهد؛ وبگاه باید این مسیر را از آن معاف کند."
  "It refuses the user and password given ({0:text}).": "نام کاربری و گذرواژه را نمی‌پذیرد ({0})."
  "It wants a user and password ({0:text}).": "نام کاربری و گذرواژه می‌خواهد ({0})."
  "It refuses us access ({0:text}).": "به ما اجازهٔ دسترسی نمی‌دهد ({0})."
  "It answers {0:text}.": "با {0} پاسخ می‌دهد."
  "It answers {0:text}, titled “{1}”.": "با {0} و عنوان «{1}» پاسخ می‌دهد."
  "It redirects to something that is no http or https URL.": "به چیزی تغییر مسیر می‌دهد که نشانی http یا https نیست."
  "It redirects in a loop, or more than {0:number} times.": "چرخه‌وار یا بیش از {0} بار تغییر مسیر می‌دهد."
  "It answers with the OAI-PMH error {0}.": "با خطای {0} در OAI-PMH پاسخ می‌دهد."
  "It answers with the OAI-PMH error {0} (“{1:text}”).": "با خطای {0} در OAI-PMH پاسخ می‌دهد («{1}»)."
  "Its answer ends in the middle of the document.": "پاسخش در میانهٔ سند تمام می‌شود."
  "Its answer holds no {0}.": "پاسخش {0} ندارد."
  "It answers not with OAI-PMH but with something that is not XML.": "به جای OAI-PMH با چیزی پاسخ می‌دهد که XML نیست."
  "It answers not with OAI-PMH but with an empty page.": "به جای OAI-PMH با صفحه‌ای خالی پاسخ می‌دهد."
  "It answers not with OAI-PMH but with an HTML page.": "به جای OAI-PMH با یک صفحهٔ HTML پاسخ می‌دهد."
  "It answers not with OAI-PMH but with an HTML page, titled “{0}”.":
    "به جای OAI-PMH با یک صفحهٔ HTML با عنوان «{0}» پاسخ می‌دهد."
  "It answers not with OAI-PMH but with XML whose root is <{0}>.":
    "به جای OAI-PMH با XML دیگری پاسخ می‌دهد که ریشه‌اش ⁦<{0}>⁩ است."
  "It gives {0:page} in a row with nothing new, and no end.": "{0} پیاپی بی هیچ چیز تازه می‌دهد و پایانی ندارد."
  "The list goes on beyond the limit of {0:page}.": "فهرست از حد {0} فراتر می‌رود."
  "Its resumption tokens run in a loop.": "توکن‌های ادامه‌اش چرخه می‌زنند."

  # Visits
  "Identify could not be read in full.": "پاسخ Identify کامل خوانده نشد."
  "ListMetadataFormats could not be read in full.": "پاسخ ListMetadataFormats کامل خوانده نشد."
  "ListSets could not be read in full; it gave {0:number} of its sets.":
    "پاسخ ListSets کامل خوانده نشد؛ {0} مجموعه از مجموعه‌هایش را داد."
  "The records in {0} could not be read in full.": "رکوردهای قالب {0} کامل خوانده نشد."
  "The records of the set “{0}” in {1} could not be read in full.":
    "رکوردهای مجموعهٔ «{0}» در قالب {1} کامل خوانده نشد."
  "Its records could not be read.": "رکوردهایش خوانده نشد."
  "It offers no usable metadata format.": "هیچ قالب فرادادهٔ قابل استفاده‌ای ندارد."
  "Of {0:number} failures in all, the last:": "آخرین خطا از {0} خطا:"
  "The list is larger than the size limit of a visit.": "فهرست از حد اندازهٔ یک بازدید بزرگ‌تر است."
  "It needs a --memory above {0}.": "به ⁦--memory⁩ بیش از {0} نیاز دارد."
  "Its list of records is empty, although its sets have records.":
    "فهرست رکوردهایش خالی است، با اینکه مجموعه‌هایش رکورد دارند."
  "Its list of records is empty, although Identify dates its earliest record {0:date}.":
    "فهرست رکوردهایش خالی است، با اینکه Identify قدیمی‌ترین رکورد را از {0} می‌داند."
  "Its list of records is empty, although it has sets that may hold records.":
    "فهرست رکوردهایش خالی است، با اینکه مجموعه‌هایی دارد که شاید رکورد داشته باشند."

  # What had to be repaired or worked round
  "The list of all records in {0} is empty, although its sets have records.":
    "فهرست همهٔ رکوردها در قالب {0} خالی است، با اینکه مجموعه‌هایش رکورد دارند."
  "The list of all records in {0} is empty, although Identify dates its earliest record {1:date}.":
    "فهرست همهٔ رکوردها در قالب {0} خالی است، با اینکه Identify قدیمی‌ترین رکورد را از {1} می‌داند."
  "The list of all records in {0} is empty, although it has sets that may hold records.":
    "فهرست همهٔ رکوردها در قالب {0} خالی است، با اینکه مجموعه‌هایی دارد که شاید رکورد داشته باشند."
  "ListMetadataFormats does not name oai_dc, which every repository must offer.":
    "پاسخ ListMetadataFormats قالب oai_dc را، که برای هر مخزنی الزامی است، نام نمی‌برد."
  "ListSets gives an empty list in place of {0:set}, so none was removed.":
    "پاسخ ListSets به جای {0} فهرستی خالی است، پس هیچ‌کدام حذف نشد."
  "ListSets ends after {0:number} of the {1:number} sets that it claims, so none was removed.":
    "پاسخ ListSets پس از {0} مجموعه از {1} مجموعهٔ اعلام‌شده تمام می‌شود، پس هیچ‌کدام حذف نشد."
  "Records that are not marked as deleted come without metadata: {0:number} in this visit.":
    "رکوردهایی که نشان حذف ندارند بی‌فراداده می‌آیند: {0} رکورد در این بازدید."
  "ListRecords for the set “{0}” gives records that their headers do not put in it. The server seems to ignore the set argument, so only the headers were believed.":
    "پاسخ ListRecords برای مجموعهٔ «{0}» رکوردهایی دارد که به گفتهٔ سرآیندشان در آن نیستند. گویا کارساز آرگومان set را نادیده می‌گیرد، پس فقط سرآیندها ملاک بود."
  "Text stands before the compressed body.": "پیش از بدنهٔ فشرده متنی آمده است."
  "The body is compressed, but Content-Encoding does not say so.":
    "بدنه فشرده است، اما Content-Encoding این را نمی‌گوید."
  "Content-Encoding says that the body is compressed, but it is not.":
    "به گفتهٔ Content-Encoding بدنه فشرده است، اما نیست."
  "{0} gives pages that hold only a resumption token.": "{0} صفحه‌هایی می‌دهد که فقط توکن ادامه دارند."
  "The resumption tokens of {0} go on without bringing anything new.":
    "توکن‌های ادامهٔ {0} بی‌آنکه چیز تازه‌ای بیاورند ادامه می‌یابند."
  "{0} gives a resumption token that leads to {1}.": "{0} توکن ادامه‌ای می‌دهد که به {1} می‌رسد."
  "The resumption tokens of {0} lead back to pages already read.":
    "توکن‌های ادامهٔ {0} به صفحه‌های خوانده‌شده بازمی‌گردند."
  "An entry has no usable setSpec or identifier, and was skipped.":
    "از مدخلی که setSpec یا شناسهٔ قابل استفاده نداشت چشم‌پوشی شد."
  "A format has no usable metadataPrefix, and was skipped.":
    "از قالبی که metadataPrefix قابل استفاده نداشت چشم‌پوشی شد."
  "{0} gives “{1}” more than once.": "{0} «{1}» را بیش از یک بار می‌دهد."
  "{0} gives its resumption token in an attribute.": "{0} توکن ادامه را در یک صفت می‌دهد."
  "{0} claims {1:number} entries, and gives {2:number}.": "{0} شمار مدخل‌ها را {1} اعلام می‌کند و {2} مدخل می‌دهد."
  "{0} failed at first, and then worked.": "{0} نخست شکست خورد و سپس کار کرد."
  "GET is refused with {0:text}, so requests were posted.":
    "روش GET با {0} رد می‌شود، پس درخواست‌ها با POST فرستاده شد."
  "{0} refuses dates in the granularity that Identify declares.":
    "{0} تاریخ‌ها را با دقتی که Identify اعلام کرده نمی‌پذیرد."
  "{0} wraps its entries in <{1}>.": "{0} مدخل‌هایش را درون ⁦<{1}>⁩ می‌گذارد."
  "Identify gives the base URL as {0}; the one that works was kept.":
    "پاسخ Identify نشانی پایه را {0} می‌گوید؛ نشانی‌ای که کار می‌کند نگه داشته شد."
  "A redirect to {0} drops the request's arguments.": "تغییر مسیر به {0} آرگومان‌های درخواست را می‌اندازد."
  "{0} names no format.": "{0} هیچ قالبی را نام نمی‌برد."
  "The response's namespace is “{0}”, not {1}.": "فضای نام پاسخ «{0}» است، نه {1}."
  "An OAI-PMH response comes with HTTP status {0}, not 200.": "یک پاسخ OAI-PMH با کد وضعیت {0} می‌آید، نه 200."
  "{0} gives its records only when from and until narrow the list.":
    "{0} رکوردهایش را فقط وقتی می‌دهد که from و until فهرست را محدود کنند."
  "{0} refuses a resumption token of its own with {1:text}.": "{0} توکن ادامهٔ خودش را با {1} رد می‌کند."
  "{0} takes its resumption tokens only unescaped, or with a metadataPrefix.":
    "{0} توکن‌های ادامه را فقط بی‌کدگذاری یا همراه metadataPrefix می‌پذیرد."
  "The document is declared as {0} but was read as {1}, which its HTTP header names.":
    "سند {0} اعلام شده، اما به گفتهٔ سرآیند HTTP با {1} خوانده شد."
  "The document is declared as {0} but is written in UTF-8.": "سند {0} اعلام شده، اما با UTF-8 نوشته شده است."
  "Bytes that are not UTF-8 were read as Windows-1252, or dropped where they began a character.":
    "بایت‌هایی که UTF-8 نبودند با Windows-1252 خوانده شدند، یا اگر آغاز نویسه‌ای بودند کنار گذاشته شدند."
  "Characters that XML forbids, such as {0}, were replaced by spaces.":
    "نویسه‌های ممنوع در XML، مانند {0}، با فاصله جایگزین شدند."
  "Halves of UTF-16 pairs stand in place of characters; pairs were joined and lone halves dropped.":
    "به جای نویسه‌ها نیمه‌های جفت UTF-16 آمده است؛ جفت‌ها پیوسته و نیمه‌های تنها کنار گذاشته شدند."
  "The entity {0} refers to itself or makes too much text, and was kept as written.":
    "موجودیت {0} به خودش ارجاع می‌دهد یا متن بسیاری می‌سازد، و همان‌گونه ماند."
  "XML wants a small x in the reference {0}.": "در ارجاع {0} حرف x باید کوچک باشد."
  "An & is not escaped, at “{0}”.": "یک & در «{0}» کدگذاری نشده است."
  "A < is not escaped, at “{0}”.": "یک ⁦<⁩ در «{0}» کدگذاری نشده است."
  "The entity {0} is not defined in the document; names from HTML were resolved, others kept as text.":
    "موجودیت {0} در سند تعریف نشده است؛ نام‌های HTML برگردانده شدند و بقیه متن ماندند."
  "The name {0} must be written {1}, and was read so.": "نام {0} باید {1} نوشته شود و چنین خوانده شد."
  "A comment holds two hyphens in a row.": "یک توضیح دو خط تیرهٔ پیاپی دارد."
  "{0} is never closed.": "{0} بسته نشده است."
  "An XML declaration stands elsewhere than at the very start.": "یک اعلان XML جایی جز آغاز سند آمده است."
  "The XML declaration does not begin with the version.": "اعلان XML با نسخه آغاز نمی‌شود."
  "A document type declaration stands inside the document.": "اعلان نوع سند درون سند آمده است."
  "The attribute {0} stands twice on <{1}>; the first was kept.":
    "صفت {0} دو بار در ⁦<{1}>⁩ آمده است؛ نخستین نگه داشته شد."
  "The namespace prefix {0} is used but not declared.": "پیشوند فضای نام {0} به کار رفته، اما اعلان نشده است."
  "Text follows the document: “{0}”.": "پس از سند متنی آمده است: «{0}»."
  "Text stands before the document: “{0}”.": "پیش از سند متنی آمده است: «{0}»."
  "The document is too large to be read in full.": "سند بزرگ‌تر از آن است که کامل خوانده شود."
  "The document ends inside <{0}>.": "سند درون ⁦<{0}>⁩ تمام می‌شود."
  "]]> closes no CDATA section, and was kept as text.": "نشانهٔ ⁦]]>⁩ هیچ بخش CDATA را نمی‌بندد و متن ماند."
  "An attribute of <{0}> is malformed.": "یکی از صفت‌های ⁦<{0}>⁩ بدساخت است."
  "Elements are nested too deeply; of the inner ones only the text was kept.":
    "عنصرها بیش از اندازه تودرتو هستند؛ از درونی‌ها فقط متن ماند."
  "The end tag of <{0}> is malformed.": "برچسب پایانی ⁦<{0}>⁩ بدساخت است."
  "</{0}> closes no element, and was dropped.": "برچسب ⁦</{0}>⁩ هیچ عنصری را نمی‌بندد و کنار گذاشته شد."
  "<{0}> is not closed.": "عنصر ⁦<{0}>⁩ بسته نشده است."

  # Syncs of the catalogue
  "Its repository was removed from the registry. To remove its records too, run 'oaiscout catalogue remove {0}'.":
    "مخزنش از سامانه حذف شده است. فرمان «⁦oaiscout catalogue remove {0}⁩» رکوردهایش را هم حذف می‌کند."
  "Its list has entries too damaged to be told apart.": "فهرستش مدخل‌هایی چنان آسیب‌دیده دارد که از هم جدا نمی‌شوند."
  "Its list has no end.": "فهرستش پایانی ندارد."
  "Its list lacks {0:number} of the {1:record} that it had.": "فهرستش {1} داشت؛ اکنون {0} رکورد کم دارد."
  "Its list lacks {0:number} of the {1:record} that it had, though it still gives some of them.":
    "فهرستش {1} داشت؛ اکنون {0} رکورد کم دارد، هرچند هنوز برخی را می‌دهد."
  "Its list lacks {0:number} of the {1:record} that it had, and is shorter than it claims.":
    "فهرستش {1} داشت؛ اکنون {0} رکورد کم دارد و از آنچه اعلام می‌کند کوتاه‌تر است."
  "They are kept until you sync with --accept-losses.": "تا همگام‌سازی با ⁦--accept-losses⁩ نگه داشته می‌شوند."
  "Its list broke off after {0:record}.": "فهرستش پس از {0} قطع شد."
  "Its list cannot be had.": "فهرستش به دست نمی‌آید."
  "{0:record} cannot be had: {1}.": "{0} به دست نمی‌آید: {1}."
  "{0:record} cannot be had: {1} and {2:number} more.": "{0} به دست نمی‌آید: {1} و {2} رکورد دیگر."
  "It fails to list the records with these datestamps, so a full sync removes nothing: {0}.":
    "رکوردهای دارای این برچسب‌های تاریخ را نمی‌تواند فهرست کند، پس همگام‌سازی کامل چیزی را حذف نمی‌کند: {0}."
  "GetRecord has failed too often to ask for it.": "درخواست GetRecord آن‌قدر شکست خورده که دیگر پرسیده نشد."
  "Its answer to GetRecord does not hold the record.": "پاسخش به GetRecord رکورد را ندارد."
  "It seems to ignore the set argument: it gives records whose headers name only other sets, and records for a set that does not exist. All that it gives are kept, so some may not be in the set.":
    "گویا آرگومان set را نادیده می‌گیرد: رکوردهایی می‌دهد که سرآیندشان فقط مجموعه‌های دیگر را نام می‌برد، و برای مجموعه‌ای ناموجود هم رکورد می‌دهد. همه نگه داشته می‌شوند، پس شاید برخی در مجموعه نباشند."
  "Some of its records' headers name the set, and some only other sets. All are kept, since the headers may be incomplete.":
    "برخی سرآیندها مجموعه را نام می‌برند و برخی فقط مجموعه‌های دیگر را. همهٔ رکوردها نگه داشته می‌شوند، زیرا شاید سرآیندها ناقص باشند."

  # The evidence of a profile, and what a set's spec means
  "It names its software: “{0}”.": "نرم‌افزارش را نام می‌برد: «{0}»."
  "It offers the format {0}.": "قالب {0} را ارائه می‌کند."
  "It has sets such as {0}.": "مجموعه‌هایی مانند {0} دارد."
  "It has the set {0}.": "مجموعهٔ {0} را دارد."
  "It uses identifiers such as {0}.": "شناسه‌هایی مانند {0} به کار می‌برد."
  "It calls itself “{0}”.": "خود را «{0}» می‌نامد."
  "Its address, {0}, has the usual form.": "نشانی‌اش، {0}، شکل معمول را دارد."
  "Its host name ends in {0}.": "نام میزبانش به {0} ختم می‌شود."
  "Its administrator's address ends in {0}.": "نشانی مدیرش به {0} ختم می‌شود."
  "Its repository identifier ends in {0}.": "شناسهٔ مخزنش به {0} ختم می‌شود."
  "The provenance of its records names {0:other repository}.": "در خاستگاه رکوردهایش {0} نام برده شده است."
  "Its records bear identifiers from {0:number} domains.": "رکوردهایش شناسه‌هایی از {0} دامنه دارند."
  "Its name says “{0}”.": "در نامش «{0}» آمده است."
  "Given as the language of {0:record or description}.": "زبان {0} اعلام شده است."
  "Marked by xml:lang in {0:record or description}.": "در {0} با xml:lang نشان‌گذاری شده است."
  "Given as the language of {0:record or description}, and marked by xml:lang in {1:number} more.":
    "زبان {0} اعلام شده و در {1} مورد دیگر با xml:lang نشان‌گذاری شده است."
  "Its Identify gives this address.": "پاسخ Identify آن این نشانی را می‌دهد."
  "Its Identify names it.": "پاسخ Identify آن نامش را می‌برد."
  "{0:number} of {1:number} sample records link to it.": "{0} رکورد از {1} رکورد نمونه به آن پیوند می‌دهند."
  "{0:number} of {1:number} sample records name it as their data provider.":
    "{0} رکورد از {1} رکورد نمونه آن را فراهم‌کنندهٔ داده می‌نامند."
  "{0:number} of {1:number} sample records name it as their publisher.":
    "{0} رکورد از {1} رکورد نمونه آن را ناشر می‌نامند."
  "Documents of one type: {0:text}.": "مدرک‌هایی از یک نوع: {0}."
  "Documents at one stage of publication: {0:text}.": "مدرک‌هایی در یک مرحلهٔ انتشار: {0}."
  "Documents whose full text is free to read.": "مدرک‌هایی که خواندن متن کاملشان آزاد است."
  "Open full texts, under the DRIVER guidelines that came before OpenAIRE's.":
    "متن‌های کامل آزاد، بر پایهٔ رهنمودهای DRIVER که پیش از OpenAIRE بود."
  "Open or publicly funded publications, offered to OpenAIRE.": "انتشارات آزاد یا با بودجهٔ عمومی، برای OpenAIRE."
  "Publications funded by the European Commission, under OpenAIRE's early guidelines.":
    "انتشاراتی با بودجهٔ کمیسیون اروپا، بر پایهٔ رهنمودهای نخستین OpenAIRE."
  "Research data, offered to OpenAIRE.": "داده‌های پژوهشی، برای OpenAIRE."
  "Research information, offered to OpenAIRE: {0:text}.": "اطلاعات پژوهشی، برای OpenAIRE: {0}."

  # Why copies are one work
  "The operator joined them.": "گرداننده آن‌ها را یکی کرده است."
  "They are one record in two formats.": "یک رکورد در دو قالب هستند."
  "Their provenance shows that they come from one record.": "خاستگاهشان نشان می‌دهد که از یک رکورد آمده‌اند."
  "They have the same OAI identifier and a like title.": "شناسهٔ OAI یکسان و عنوانی همانند دارند."
  "They have the same DOI and a like title.": "شناسهٔ DOI یکسان و عنوانی همانند دارند."
  "They have the same handle and a like title.": "شناسهٔ handle یکسان و عنوانی همانند دارند."
  "They have the same ISBN and a like title.": "شابک یکسان و عنوانی همانند دارند."
  "They have the same volume and first page, and a like title.": "جلد و صفحهٔ نخست یکسان و عنوانی همانند دارند."
  "They have the same title and creators, and are in the same issue.":
    "عنوان و پدیدآوران یکسان دارند و در یک شماره آمده‌اند."
  "They have the same title, creators and journal, a year apart.":
    "عنوان، پدیدآوران و نشریهٔ یکسان دارند، با یک سال فاصله."
  "They have the same title, creators and year.": "عنوان، پدیدآوران و سال یکسان دارند."
  "They have the same creators and year, and nearly the same title.":
    "پدیدآوران و سال یکسان و عنوانی تقریباً یکسان دارند."
  "They have the same long title and year; one names no creator.":
    "عنوان بلند و سال یکسان دارند؛ یکی پدیدآوری را نام نمی‌برد."
  "They have the same long title and creators; a year is missing.":
    "عنوان بلند و پدیدآوران یکسان دارند؛ سال یکی معلوم نیست."
