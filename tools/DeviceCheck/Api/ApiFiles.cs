namespace NfLcm.DeviceCheck;

/// <summary>Holds each public API against the file that tracks it.</summary>
internal static class ApiFiles
{
    public static List<Problem> Check(string folder, IReadOnlyDictionary<string, IEnumerable<string>> apis, bool acceptAdditions)
    {
        var problems = new List<Problem>();
        IEnumerable<string> files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.txt") : [];
        foreach (string name in apis.Keys.Union(files.Select(file => Path.GetFileNameWithoutExtension(file))).Order(StringComparer.Ordinal))
        {
            string path = Path.Combine(folder, name + ".txt");
            string[] tracked = File.Exists(path) ? File.ReadAllLines(path) : [], current = [.. apis.GetValueOrDefault(name, [])];
            problems.AddRange(tracked.Index()
                .Where(line => line.Item.Length > 0 && !current.Contains(line.Item))
                .Select(line => new Problem(path, $"Removed or changed, which breaks users: {line.Item}", line.Index + 1)));

            string[] added = [.. current.Except(tracked)];
            if (!acceptAdditions)
            {
                problems.AddRange(added.Select(line => new Problem(path, $"Not tracked (make it internal, or run with --accept-api): {line}")));
            }
            else if (added.Length > 0)
            {
                Directory.CreateDirectory(folder);
                File.WriteAllText(path, string.Concat(tracked.Union(added).Order(StringComparer.Ordinal).Select(line => line + "\n")));
            }
        }

        return problems;
    }
}
