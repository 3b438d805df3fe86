using System.Reflection;

namespace System.Resources;

public class ResourceManager
{
    public extern ResourceManager(string baseName, Assembly assembly);
}
